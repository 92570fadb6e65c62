import { LimitError, MAX_LENGTH } from '../diagnostic.js';

/** An exact, unsigned number: `digits` × 10^`place`. Trailing zeros in `digits` are significant. */
export interface Decimal {
  digits: bigint;
  place: number;
}

export function checkLength(length: number): void {
  // Written so that NaN, from an exponent too long for a number, fails too.
  if (!(length <= MAX_LENGTH)) {
    throw new LimitError(`The settings would write over ${MAX_LENGTH} digits: change them.`);
  }
}

const lengthOf = ({ digits }: Decimal): number => String(digits).length;

/** The power of ten of the leading digit. */
export const magnitudeOf = (number: Decimal): number => lengthOf(number) - 1 + number.place;

/** The place of the last digit that is not zero. */
export const lastPlaceOf = ({ digits, place }: Decimal): number =>
  digits ? place + /0*$/.exec(String(digits))![0].length : place;

/** Rounds half away from zero, or pads, so that the last digit is at `place`. */
export function roundTo(number: Decimal, place: number): Decimal {
  const dropped = place - number.place;
  if (!number.digits || dropped > lengthOf(number)) return { digits: 0n, place };
  checkLength(lengthOf(number) - dropped);
  const scale = 10n ** BigInt(Math.abs(dropped));
  return { digits: dropped > 0 ? (number.digits + scale / 2n) / scale : number.digits * scale, place };
}

/** The place of the last of `figures` significant digits, after any carry. */
export function placeOfFigures(number: Decimal, figures: number): number {
  const rounded = roundTo(number, magnitudeOf(number) - figures + 1);
  return magnitudeOf(rounded) - figures + 1;
}

/** The digits before and after the decimal mark of the mantissa that goes with `exponent`. */
export function mantissaOf(number: Decimal, exponent: number): [whole: string, fraction: string] {
  const places = Math.max(exponent - number.place, 0);
  checkLength(places + 1);
  const digits = String(roundTo(number, exponent - places).digits).padStart(places + 1, '0');
  const mark = digits.length - places;
  return [digits.slice(0, mark), digits.slice(mark)];
}
