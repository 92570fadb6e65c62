import { areKin, isQuantity, type Factor, type Phrase, type Quantity } from '../quantity.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

const soleFactor = ({ unit, values }: Quantity): Factor | undefined =>
  unit.length === 1 && values.length && !unit[0]!.power ? unit[0] : undefined;

/** Settles what only the neighbours can tell: mixed units, and the meaning of primes and of `m` after `h`. */
export function relateNeighbours(phrase: Phrase, { unit: units }: Vocabulary): void {
  const quantities = phrase.filter(isQuantity);
  const hasDegrees = quantities.some(({ unit }) => unit[0]?.unit?.name === 'degree');
  const rename = (factor: Factor, word: string): unknown =>
    Object.assign(factor, { unit: units.words.get(word), nameless: false });

  phrase.forEach((quantity, index) => {
    if (!isQuantity(quantity)) return;
    // Away from degrees, a prime could be a foot or a minute.
    for (const factor of quantity.unit) if (/^[′″]$/.test(factor.symbol ?? '')) factor.nameless = !hasDegrees;

    const previous = phrase[index - 1];
    const [large, small] = [isQuantity(previous) ? soleFactor(previous) : undefined, soleFactor(quantity)];
    const { joint, values } = quantity;
    if (!large || !small || large.bearing || (joint && joint !== 'range')) return;
    if (values[0]!.comparator ?? values[0]!.numeral.sign) return;

    if (large.symbol === '′' && small.symbol === '″' && !hasDegrees && +values[0]!.numeral.whole < 12) {
      rename(large, 'foot');
      rename(small, 'inch');
    }
    if (joint) {
      // Drawings write feet and inches as 5'-6".
      if (large.unit?.name === 'foot' && small.unit?.name === 'inch') quantity.joint = '-';
      return;
    }
    if (large.unit?.name === 'hour' && small.symbol === 'm' && !small.prefix) rename(small, 'minute');
    if (areKin(large.unit, small.unit) && (large.unit !== small.unit || large.prefix !== small.prefix)) {
      quantity.joint = 'mixed';
    }
  });
}
