import { exponentOf, isNegative } from '../../../quantity/numeral.js';
import { hasCompactUncertainty, partsOf } from '../../../quantity/parts.js';
import {
  add,
  compare,
  divide,
  equal,
  multiply,
  negate,
  ONE,
  rational,
  type Rational,
} from '../../../arithmetic/rational.js';
import { hasJoint, isMixed, measuresSides } from '../../../quantity/series.js';
import type { Joint, Numeral, Quantity, Value } from '../../../quantity/model.js';
import { MEASURES } from '../../../vocabulary/index.js';
import type { ValidSettings } from '../../../settings/declarations.js';
import { figureOf, scaleFigure, type Figure } from './exact-number.js';
import { Refusal } from '../refusal.js';
import { numbersIn } from './fractions.js';
import type { Unit } from '../measure/unit.js';

/** One exact value with its unit: an end of a range, a side of a size, or all of `5 ft 11 in ± 1 in`. */
export interface Amount extends Figure {
  joint?: Joint;
  /** The counts that stand before it: the 2 of `2 × 600 mg`. */
  counts: Value[];
  /** As typed, with the sign and comparator of its first part and the uncertainties of its last. */
  typed: Value;
  /** The quantity that it starts in. */
  quantity: Quantity;
  /** Those of a mixed amount, from the largest. It counts in the last. */
  units: Unit[];
  /** The imaginary part and each absolute uncertainty, by its typed numeral. */
  others: Map<Numeral, Figure>;
  /** The percentage in `100 m ± 5%`. */
  tolerance?: Quantity;
}

export const unitOf = ({ units }: Amount): Unit => units.at(-1)!;

export const signedValueOf = ({ size, typed }: Amount): Rational =>
  isNegative(typed.numeral) ? negate(size) : size;

/** Whether a temperature is a difference, by the setting or as typed: `Δ2 °C`, `±2 °C`. */
export const isDifference = ({ quantity, typed }: Amount, { temperature }: ValidSettings): boolean =>
  temperature === 'difference' || quantity.isDifference === true || ['±', '∓'].includes(typed.numeral.sign);

function amountsInQuantity(quantity: Quantity, unit: Unit): Amount[] {
  const { values, largeCount, joint } = quantity;
  const afterCounts = values.findLastIndex((value) => value.joint === 'times');
  const start = Math.max(afterCounts, 0);
  const exponent = exponentOf(quantity) + (largeCount?.exponent ?? 0);
  const style = { exponent, countsZeros: isMixed(joint), unit };
  return numbersIn(values.slice(start), style).map(({ size, step, first, last }, index) => {
    const isCompact = hasCompactUncertainty(last);
    const others = partsOf(last, exponent).slice(1);
    return {
      size,
      step,
      joint: index === 0 ? joint : first.joint,
      counts: index === 0 ? values.slice(0, start) : [],
      typed: { ...first, uncertainties: last.uncertainties },
      quantity,
      units: [unit],
      others: new Map(others.map((part) => [part.typed, figureOf(part, isCompact)])),
    };
  });
}

const unclear = (): Refusal =>
  new Refusal('ambiguous-number', 'its parts make no single amount', 'write it in one unit');

/** Adds the inches of `5 ft 11 in` to the feet. */
function withSmallerPart(amount: Amount, part: Amount): Amount {
  const ratio = divide(unitOf(amount).size, unitOf(part).size);
  const isPlain =
    amount.typed.uncertainties.length === 0 && !amount.typed.imaginary && !unitOf(amount).offset;
  if (!isPlain || unitOf(amount).measures !== unitOf(part).measures || compare(ratio, ONE) <= 0) {
    throw unclear();
  }
  return {
    ...amount,
    size: add(multiply(amount.size, ratio), part.size),
    step: part.step,
    typed: { ...amount.typed, uncertainties: part.typed.uncertainties },
    units: [...amount.units, unitOf(part)],
    others: part.others,
  };
}

const isPercent = ({ terms }: Unit): boolean => terms.length === 1 && terms[0]!.measures === '1';

/** Takes the `0.2 m` of `5 m ± 0.2 m` as an uncertainty. */
function withTolerance(amount: Amount, tolerance: Amount): Amount {
  const unit = unitOf(amount);
  const own = unitOf(tolerance);
  if (isPercent(own) && !isPercent(unit)) return { ...amount, tolerance: tolerance.quantity };
  // `5% ± 2%` may be relative.
  if (isPercent(own) || own.measures !== unit.measures || tolerance.others.size > 0) throw unclear();
  const size = tolerance.typed.numeral;
  return {
    ...amount,
    typed: { ...amount.typed, uncertainties: [...amount.typed.uncertainties, { size }] },
    others: new Map(amount.others).set(size, scaleFigure(tolerance, divide(own.size, unit.size))),
  };
}

/** `4 × 50 m` may be a relay, and `2 × 500 mm` two cables: few things are so thin. */
function mayOpenWithCount([first, second, third]: Amount[]): boolean {
  if (!first || second?.joint !== 'by' || third || first.quantity !== second.quantity) return false;
  const isOnTrack = equal(unitOf(first).size, ONE) || unitOf(first).terms[0]?.meaning.name === 'yard';
  const isCount = /^([1-9]|1[02])$/.test(first.typed.numeral.whole + first.typed.numeral.point);
  const isThin = compare(second.size, multiply(first.size, rational(20n))) > 0;
  return (isOnTrack || isThin) && isCount && compare(second.size, rational(50n)) >= 0;
}

/** It throws a `Refusal` unless it is sure which numbers the unit belongs to. */
export function checkSides(amounts: Amount[]): void {
  if (mayOpenWithCount(amounts)) {
    throw new Refusal(
      'ambiguous-number',
      'its first number may be a count',
      'give each side its unit',
      'move the count outside',
    );
  }
  for (const amount of amounts) {
    const { quantity, counts } = amount;
    const { terms } = unitOf(amount);
    const isPowerOfLength =
      terms.length === 1 && terms[0]!.measures === MEASURES.length && terms[0]!.power > 1;
    const isSize = hasJoint(quantity, 'by') || (counts.length > 0 && isPowerOfLength);
    if (isSize && !measuresSides(quantity.unit)) {
      throw new Refusal(
        'ambiguous-unit',
        'its unit may be that of the product',
        'give each side its length, as in 20 × 30 cm',
      );
    }
  }
}

/** The amounts in quantities that belong together. It throws a `Refusal` where they are not sure. */
export function amountsIn(quantities: Quantity[], unitIn: (quantity: Quantity) => Unit): Amount[] {
  const amounts: Amount[] = [];
  for (const quantity of quantities) {
    const own = amountsInQuantity(quantity, unitIn(quantity));
    const previous = amounts.at(-1);
    const [first, second] = own;
    if (previous && (isMixed(quantity.joint) || quantity.joint === '±')) {
      // In `5 ft 3 in × 4 ft` a new quantity starts; in `5 lb 3–4 oz` the pounds hold for both ends.
      if (second || previous.tolerance) throw unclear();
      const combine = quantity.joint === '±' ? withTolerance : withSmallerPart;
      amounts[amounts.length - 1] = combine(previous, first!);
    } else amounts.push(...own);
  }
  return amounts;
}
