import type { Scanner } from './scanner.js';

const NUMBER = String.raw`[-+]? ?\d+(?:[./]\d+)?`;
// Without brackets, only the common fractions are taken: in `m^3/100 km` the slash divides.
const BARE_NUMBER = String.raw`[-+]?(?:(?:1/[234]|3/2)(?![\d.]| ?\p{L})|\d+(?:\.\d+)?)`;
const POWER = new RegExp(
  String.raw` ?(?:\^|\*\*) ?(?:\{ ?(${NUMBER}) ?\}|\( ?(${NUMBER}) ?\)|(${BARE_NUMBER}))|([⁺⁻]?[⁰¹²³⁴-⁹]+)`,
  'uy',
);

/** Turns raised and lowered characters into ordinary ones. */
export const level = (text: string): string => text.normalize('NFKC').replace(/−/g, '-');

/** Drops a plus sign and leading zeros: `+03` is 3. */
export const tidyExponent = (text: string): string =>
  text
    .replace(/[ +]/g, '')
    .replace(/^(-?)0+(?=\d)/, '$1')
    .replace(/^-0$/, '0');

export const seesPower = (scanner: Scanner, position?: number): boolean => !!scanner.peek(POWER, position);

/** Reads a power that is marked as one: `^2`, `^{-1/2}`, `**2`, `⁻¹`. */
export function readPower(scanner: Scanner): string | undefined {
  const match = scanner.take(POWER);
  return match ? tidyExponent(match[1] ?? match[2] ?? match[3] ?? level(match[4]!)) : undefined;
}
