// Numbers whose last digits are no decimals: the 30 seconds of 5:30 min/km, and the 2 inches of 14.2 hands.
import { add, rational } from '../../../arithmetic/rational.js';
import type { Value } from '../../../quantity/model.js';
import { digitsOf } from '../../../quantity/numeral.js';
import { areMinutesAndSeconds } from '../../../quantity/pace.js';
import { isTimePerDistance } from '../measure/fit.js';
import type { Unit } from '../measure/unit.js';
import { unsure, type Figure } from './exact-number.js';

/** A pace in minutes, whose seconds follow a colon. */
export const isInMinutes = (unit: Unit): boolean =>
  isTimePerDistance(unit) && unit.terms[0]!.meaning.name === 'minute';

export const partsAfterPointOf = ({ terms }: Unit): number | undefined =>
  terms.length === 1 && terms[0]!.power === 1 && !terms[0]!.meaning.isOwn
    ? terms[0]!.factor.unit?.partsAfterPoint
    : undefined;

function inParts(whole: string, rest: string, parts: number): Figure {
  const step = rational(1n, BigInt(parts));
  return { size: add(rational(BigInt(digitsOf(whole))), rational(BigInt(rest), BigInt(parts))), step };
}

/** The number that a run of values is in such a unit. Nothing where it is an ordinary one. */
export function subdividedNumber(run: Value[], unit: Unit): Figure | undefined {
  const [first, second] = run.map(({ numeral }) => numeral);
  if (areMinutesAndSeconds(run) && isInMinutes(unit)) {
    return inParts(first!.whole, second!.whole + second!.fraction, 60 * 10 ** second!.fraction.length);
  }
  const parts = partsAfterPointOf(unit);
  if (parts === undefined || second || first!.fraction === '') return undefined;
  if (first!.fraction.length > 1 || Number(first!.fraction) >= parts || first!.exponent) {
    throw unsure(
      `the digit after its point counts parts, from 0 to ${parts - 1}`,
      'write it so, or in another unit',
    );
  }
  return inParts(first!.whole, first!.fraction, parts);
}
