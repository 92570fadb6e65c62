import type { Factor } from '../quantity.js';
import type { Entry, Vocabulary } from '../vocabulary/vocabulary.js';
import type { Notation } from './value.js';

export interface PrefixChoice {
  notation: Notation;
  /** The unit that takes the place of an exponent picked by `notation`. */
  unitFor(exponent: number): Factor[];
}

/** The ways to move a power of ten into the first unit's prefix; none if that unit takes no SI prefix. */
export function choosePrefix([first, ...rest]: Factor[], vocabulary: Vocabulary): PrefixChoice | undefined {
  const power = Number(first?.power ?? 1);
  const current = first?.prefix ? first.prefix.exponent : 0;
  const prefixes = first?.unit?.prefixes;
  if (!prefixes?.length || current === undefined || !power || !Number.isInteger(power)) return undefined;
  if (!first || first.operator || first.root || first.nameless) return undefined;

  // What each prefix takes out of the number: from m² to km² it is 10⁶.
  const choices = new Map<number, Entry | undefined>([[-current * power || 0, undefined]]);
  for (const symbol of prefixes) {
    const prefix = vocabulary.prefix.symbols.get(symbol)?.at(-1);
    if (prefix?.exponent !== undefined && prefix.exponent % 3 === 0) {
      choices.set((prefix.exponent - current) * power || 0, prefix);
    }
  }
  if (choices.size < 2) return undefined;
  const exponents = [...choices.keys()].sort((a, b) => b - a);
  return {
    notation: (magnitude) => exponents.find((exponent) => exponent <= magnitude) ?? exponents.at(-1)!,
    unitFor(exponent) {
      const prefix = choices.has(exponent) ? choices.get(exponent) : first.prefix;
      // A bare b is a barn, so 0.5 kb becomes 500 bit.
      const isShared = !prefix && vocabulary.unit.symbols.get(first.symbol ?? '')?.[0] !== first.unit;
      return [{ ...first, prefix, symbol: isShared ? undefined : first.symbol }, ...rest];
    },
  };
}
