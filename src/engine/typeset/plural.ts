import { localeOf } from '../locale.js';
import { digitsOf } from '../number/numeral.js';
import type { Numeral, Quantity } from '../quantity.js';
import type { Context } from './context.js';

const SIGNIFICANT_DIGITS = 6;

/** The CLDR plural category that a number gives its unit. */
export function pluralOfNumeral(
  { whole, fraction, tail, exponent, power }: Numeral,
  { labels }: Context,
): string {
  const [integer, decimals] = [digitsOf(whole), digitsOf(fraction)];
  const isScaled = exponent ?? power;
  // “½ inch”, but “1½ inches” and “1.0 inches”.
  if (labels.english) return !isScaled && !decimals && integer === (tail ? '' : '1') ? 'one' : 'other';
  // Plural rules look only at the last digits, which keeps this exact for a number of any length.
  const short = (integer.length > SIGNIFICANT_DIGITS ? '1' : '') + integer.slice(-SIGNIFICANT_DIGITS);
  const places = (tail ? '5' : decimals).slice(-SIGNIFICANT_DIGITS);
  const locale = localeOf(labels.tag);
  return isScaled ? locale.pluralOf(1000, 0) : locale.pluralOf(+`${short}.${places}0`, places.length);
}

/** A unit agrees with the number that is said last. */
export function pluralOf({ values, exponent }: Quantity, context: Context): string {
  const last = values.at(-1);
  if (!last) return 'other';
  const part = last.uncertainties.at(-1);
  if (context.labels.english && (part ?? values[1])) {
    const isProperFraction =
      !part && values.length === 2 && last.joint === '/' && values[0]!.numeral.whole.length < 2;
    return isProperFraction && +values[0]!.numeral.whole < +last.numeral.whole ? 'one' : 'other';
  }
  const numeral = !part || part.compact || part.relative ? last.numeral : (part.other ?? part.size);
  const shared = exponent ?? last.exponent;
  return pluralOfNumeral(shared ? { ...numeral, exponent: shared } : numeral, context);
}
