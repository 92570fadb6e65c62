// Results that are not written in decimals: 3/8 in, 5:30 min/km, 14.2 hands.
import { fromRational, roundTo } from '../../../arithmetic/decimal.js';
import { absolute, multiply, rational, type Rational } from '../../../arithmetic/rational.js';
import { roundsNumbers } from '../../../format/rounding.js';
import { numeralOf, OR_MORE, type Joint, type Numeral, type Value } from '../../../quantity/model.js';
import { areMinutesAndSeconds } from '../../../quantity/pace.js';
import { Refusal } from '../refusal.js';
import { isInMinutes, partsAfterPointOf } from '../source/subdivisions.js';
import type { Outcome } from './outcome.js';
import { comparatorFor, signFor, writeNumeral, type Manner } from './value.js';

const valueOf = (numeral: Numeral, joint?: Joint): Value => ({ joint, numeral, uncertainties: [] });

const writeWhole = (digits: bigint, manner: Manner): Numeral =>
  writeNumeral({ digits, place: 0 }, '', manner);

/** The size of a number as an author would type it: `2`, `3/8`, `1 1/2`. */
export function writeFraction(value: Rational, manner: Manner): Value[] {
  const { numerator, denominator } = absolute(value);
  const whole = valueOf(writeWhole(numerator / denominator, manner));
  if (denominator === 1n) return [whole];
  const over = numeralOf(String(numerator % denominator));
  const under = valueOf(numeralOf(String(denominator)), '/');
  return numerator < denominator ? [valueOf(over), under] : [whole, valueOf(over, 'mixed'), under];
}

/** A size as so many wholes, and the nearest number of their parts. */
function divideInto(parts: number, value: Rational, { settings }: Manner): { whole: bigint; rest: bigint } {
  const count = BigInt(parts);
  const total = roundTo(
    fromRational(multiply(absolute(value), rational(count))),
    0,
    settings.rounding,
  ).digits;
  return { whole: total / count, rest: total % count };
}

export const givesFractions = ({ steps }: Outcome): boolean =>
  steps !== undefined && steps[0]!.places === undefined;

function writeSize(outcome: Outcome, manner: Manner): Value[] | undefined {
  const { amount, conversion, value, steps } = outcome;
  const parts = partsAfterPointOf(conversion.to);
  if (givesFractions(outcome)) return writeFraction(value, manner);
  if (parts !== undefined) {
    const { whole, rest } = divideInto(parts, value, manner);
    // A verbatim numeral is no decimal, so no setting rounds it as one.
    return [
      valueOf(rest === 0n ? writeWhole(whole, manner) : { ...numeralOf(''), verbatim: `${whole}.${rest}` }),
    ];
  }
  const asksForDecimals = steps !== undefined || roundsNumbers(manner.settings) || amount.others.size > 0;
  const isClock = areMinutesAndSeconds(amount.quantity.values) || (conversion.inverts && !asksForDecimals);
  if (!isClock || !isInMinutes(conversion.to)) return undefined;
  const { whole, rest } = divideInto(60, value, manner);
  return [valueOf(writeWhole(whole, manner)), valueOf(numeralOf(String(rest).padStart(2, '0')), ':')];
}

/** Nothing for a result in decimals. It throws a `Refusal` for one that only decimals could hold. */
export function writeSubdivided(outcome: Outcome, manner: Manner): Value[] | undefined {
  const values = writeSize(outcome, manner);
  if (!values) return undefined;
  const { amount, conversion, value } = outcome;
  const { typed } = amount;
  if (typed.uncertainties.length > 0 || typed.imaginary) {
    throw new Refusal(
      'not-converted',
      'only a plain number can be written in parts',
      'use a decimal step, or another unit',
    );
  }
  const comparator = comparatorFor(typed, conversion);
  const first = values[0]!;
  return values.with(0, {
    ...first,
    joint: amount.joint,
    // A plus would stand between the parts.
    comparator: comparator === OR_MORE ? '≥' : comparator,
    numeral: { ...first.numeral, sign: signFor(fromRational(value), typed.numeral) },
  });
}
