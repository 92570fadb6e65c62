import { LimitError, MAX_LENGTH } from '../support/diagnostic.js';
import { rational, unsigned, type Rational } from './rational.js';

/**
 * An exact number: `digits` × 10^`place`. Trailing zeros in `digits` are significant.
 * Unlike a fraction, it holds 1e999999 at no cost.
 */
export interface Decimal {
  digits: bigint;
  place: number;
  /** What `digits` is still to be divided by, in a number whose decimals never end. */
  divisor?: bigint;
}

export const DIRECTIONS = ['half-away', 'half-even', 'ceil', 'floor', 'trunc'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export function checkLength(length: number): void {
  // Written so that NaN, from an exponent too long for a number, fails too.
  if (!(length <= MAX_LENGTH)) {
    throw new LimitError(`The settings would write over ${MAX_LENGTH} digits`, 'change them');
  }
}

const lengthOf = (digits: bigint): number => String(unsigned(digits)).length;

/** Nearly every number needs only these, and raising a big integer is slow. */
const SMALL_POWERS = Array.from({ length: 64 }, (_, exponent) => 10n ** BigInt(exponent));
const tenTo = (exponent: number): bigint => SMALL_POWERS[exponent] ?? 10n ** BigInt(exponent);

export const isZero = ({ digits }: Decimal): boolean => digits === 0n;

/** The number times 10^`exponent`. */
export const shift = (number: Decimal, exponent: number): Decimal => ({
  ...number,
  place: number.place + exponent,
});

/** The power of ten of the leading digit. */
export function magnitudeOf({ digits, place, divisor = 1n }: Decimal): number {
  const excess = lengthOf(digits) - lengthOf(divisor);
  const isBelow = unsigned(digits) * tenTo(Math.max(-excess, 0)) < divisor * tenTo(Math.max(excess, 0));
  return place + excess - (isBelow ? 1 : 0);
}

export function withoutTrailingZeros(number: Decimal): Decimal {
  let { digits, place } = number;
  for (; digits !== 0n && digits % 10n === 0n; place++) digits /= 10n;
  return { ...number, digits, place };
}

/** Whether to step away from zero. `overHalf` is positive where more than half a step would be dropped. */
function stepsAway(direction: Direction, kept: bigint, overHalf: bigint, isNegative: boolean): boolean {
  switch (direction) {
    case 'half-away':
      return overHalf >= 0n;
    case 'half-even':
      return overHalf > 0n || (overHalf === 0n && kept % 2n === 1n);
    case 'ceil':
      return !isNegative;
    case 'floor':
      return isNegative;
    case 'trunc':
      return false;
  }
}

/** Rounds, or pads, so that the last digit is at `place`. */
export function roundTo(number: Decimal, place: number, direction: Direction = 'half-away'): Decimal {
  if (isZero(number)) return { digits: 0n, place };
  checkLength(magnitudeOf(number) + 1 - place);
  // Once all its digits are dropped, it does not matter how far below the place they lie.
  const dropped = Math.min(place - number.place, lengthOf(number.digits) + 1);
  const dividend = unsigned(number.digits) * tenTo(Math.max(-dropped, 0));
  const step = (number.divisor ?? 1n) * tenTo(Math.max(dropped, 0));
  const kept = dividend / step;
  const rest = dividend % step;
  const isNegative = number.digits < 0n;
  const size = rest > 0n && stepsAway(direction, kept, 2n * rest - step, isNegative) ? kept + 1n : kept;
  return { digits: isNegative ? -size : size, place };
}

/** The place of the last of `figures` significant digits, after any carry. */
export function placeOfFigures(number: Decimal, figures: number, direction?: Direction): number {
  const rounded = roundTo(number, magnitudeOf(number) - figures + 1, direction);
  return magnitudeOf(rounded) - figures + 1;
}

/** The digits before and after the decimal mark of the unsigned mantissa that goes with `exponent`. */
export function mantissaOf(number: Decimal, exponent: number): { whole: string; fraction: string } {
  const places = Math.max(exponent - number.place, 0);
  checkLength(places + 1);
  const digits = String(unsigned(roundTo(number, exponent - places).digits)).padStart(places + 1, '0');
  const mark = digits.length - places;
  return { whole: digits.slice(0, mark), fraction: digits.slice(mark) };
}

export function toRational({ digits, place, divisor = 1n }: Decimal): Rational {
  checkLength(Math.abs(place));
  return place < 0 ? rational(digits, divisor * tenTo(-place)) : rational(digits * tenTo(place), divisor);
}

export function fromRational({ numerator, denominator }: Rational): Decimal {
  if (numerator === 0n) return { digits: 0n, place: 0 };
  // Decimals that end at all do so within as many places as the denominator has bits.
  const places = denominator.toString(2).length;
  const scale = tenTo(places);
  if (scale % denominator !== 0n) return { digits: numerator, place: 0, divisor: denominator };
  return withoutTrailingZeros({ digits: numerator * (scale / denominator), place: -places });
}
