import {
  fromRational,
  placeOfFigures,
  roundTo,
  toRational,
  type Decimal,
} from '../../../arithmetic/decimal.js';
import { absolute, divide, multiply, rational, subtract } from '../../../arithmetic/rational.js';
import { roundAt } from '../../../format/rounding.js';
import { OR_MORE, type Quantity, type Value } from '../../../quantity/model.js';
import type { ValidSettings } from '../../../settings/declarations.js';
import { unitOf } from '../source/amounts.js';
import { withNotesOf } from './annotations.js';
import type { PlacedOutcome } from './outcome.js';
import { givesFractions, writeFraction } from './subdivided.js';
import { signFor, writeNumeral, type Manner } from './value.js';

/** The place that the last unit is rounded to. It is never coarser than one of that unit. */
function lastPlaceOf(total: Decimal, usual: number, { places, figures, rounding }: ValidSettings): number {
  if (figures !== undefined) {
    return total.digits === 0n ? 0 : Math.min(placeOfFigures(total, Number(figures), rounding), 0);
  }
  return Math.min(-Number(places ?? usual), 0);
}

/**
 * An amount as `5 ft 11 in`. It is rounded before it is split, so that it never comes out as 7 ft 12 in.
 * Nothing for one that has an uncertainty, or fills none of the larger units.
 */
export function writeMixed(outcome: PlacedOutcome, manner: Manner): Quantity[] | undefined {
  const { amount, conversion, target, value, placesOfPart } = outcome;
  const { typed, joint } = amount;
  if (typed.uncertainties.length > 0 || typed.imaginary) return undefined;
  const exact = fromRational(value);
  const inFractions = givesFractions(outcome);
  const total = inFractions
    ? exact
    : roundAt(exact, lastPlaceOf(exact, placesOfPart, manner.settings), manner.settings);
  const writeDecimal = (number: Decimal): Value[] => [
    { numeral: writeNumeral(number, '', manner), uncertainties: [] },
  ];

  let rest = absolute(toRational(total));
  const parts: Quantity[] = [];
  for (const unit of target.slice(0, -1)) {
    const size = divide(unit.size, conversion.to.size);
    const count = rest.numerator / (rest.denominator * size.numerator);
    rest = subtract(rest, multiply(rational(count), size));
    if (count === 0n && parts.length === 0) continue;
    parts.push({
      joint: 'mixed',
      values: writeDecimal({ digits: count, place: 0 }),
      unit: unit.factors,
      apart: true,
    });
  }
  const [first] = parts;
  if (!first) return undefined;
  const last = inFractions
    ? writeFraction(rest, manner)
    : writeDecimal(roundTo(fromRational(rest), Math.min(total.place, 0)));
  parts.push({ joint: 'mixed', values: last, unit: withNotesOf(unitOf(amount), conversion.to), apart: true });

  const opening = first.values[0]!;
  first.joint = joint;
  opening.numeral.sign = signFor(total, typed.numeral);
  // A plus would stand between the feet and the inches.
  opening.comparator = typed.comparator === OR_MORE ? '≥' : typed.comparator;
  return parts;
}
