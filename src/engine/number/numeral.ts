import type { Numeral } from '../quantity.js';
import { mantissaOf, type Decimal } from './decimal.js';
import { groupFraction, groupWhole } from './groups.js';

export const digitsOf = (text: string): string => text.replace(/\D/g, '');

/** Whether a numeral is a plain decimal, which `2^10`, `1½`, `3.14…`, `10^4.5` and `1.5==` are not. */
export const isDecimal = ({
  whole,
  point,
  fraction,
  tail,
  exponent = '0',
  power,
  verbatim,
}: Numeral): boolean =>
  !(verbatim ?? power ?? tail) &&
  /^-?\d{1,15} ([_,]*\d|)[\d.,]*$/.test(`${exponent} ${whole}${point}${fraction}`);

export const exponentOf = ({ exponent }: { exponent?: string }): number => +(exponent ?? 0);

/** The value of a numeral's mantissa, scaled by 10^`exponent`. */
export const toDecimal = ({ whole, fraction }: Numeral, exponent: number): Decimal => ({
  digits: BigInt(digitsOf(whole + fraction) || 1),
  place: exponent - digitsOf(fraction).length,
});

/** Writes the mantissa of `number` for `exponent`, with the sign, groups and blanks of the typed numeral. */
export function rewrite(typed: Numeral, number: Decimal, exponent: number): Numeral {
  let [whole, fraction] = mantissaOf(number, exponent);
  if (/\d,\d/.test(typed.whole)) whole = groupWhole(whole, /,\d\d,/.test(typed.whole) ? 2 : 3);
  if (/\d,\d/.test(typed.fraction)) fraction = groupFraction(fraction);
  return { ...typed, whole: /^[_,]*/.exec(typed.whole)![0] + whole, point: fraction && '.', fraction };
}
