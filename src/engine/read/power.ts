import type { Scanner } from './scanner.js';

// Without brackets only a fraction that starts with 1, or 3/2, is a power: in `m^3/100 km` the slash divides.
export const POWER =
  / ?(?:\^|\*\*) ?(?:[{(] ?([-+]?\d+(?:[./]\d+)?) ?[})]|([-+]?(?:(?:1\/\d|3\/2)(?![\d.])|\d+(?:\.\d+)?)))|([⁺⁻]?[⁰¹²³⁴-⁹]+)/y;

/** Turns raised and lowered characters into ordinary ones. */
export const level = (text: string): string => text.normalize('NFKC').replace('−', '-');

/** The exponent in a match's groups, without a plus sign or leading zeros: `+03` is 3. */
export const exponentIn = (match: RegExpExecArray | null): string | undefined =>
  match ? level(match.slice(1).join('')).replace(/^\+?(-?)0*(?=\d)/, '$1') : undefined;

/** Reads a power that is marked as one: `^2`, `^{-1/2}`, `**2`, `⁻¹`. */
export const readPower = (scanner: Scanner): string | undefined => exponentIn(scanner.eat(POWER));
