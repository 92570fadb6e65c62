import type { Numeral, Uncertainty } from '../quantity.js';
import { splitAtMarks } from './marks.js';
import { readDigits, readUnsigned } from './numeral.js';
import { level } from './power.js';
import type { Scanner } from './scanner.js';

export const PLUS_MINUS = / ?(±|\+ ?\/? ?-|pm) ?/y;

const SIGNED = String.raw` ?[\^_/]? ?[{(]?([-+⁺⁻₊₋] ?[\p{N}.,]*\p{N})(?:\}|(?<=[\d^_] ?\([-+][^()]*)\))?`;
// In `4-7 +4 -5` the hyphen makes a range.
const ASYMMETRIC = new RegExp('(?!-)' + SIGNED + SIGNED, 'uy');

/** Reads `+4 -5`, `+4/-5` or `^{+4}_{-5}`, in either order. */
function readAsymmetric(scanner: Scanner): Uncertainty | undefined {
  const texts = scanner.eat(ASYMMETRIC)?.slice(1).map(level).sort() ?? [];
  const [size, other] = texts.map((text) => {
    const numeral = splitAtMarks(text.slice(1).trim(), scanner);
    return numeral && { ...numeral, sign: text[0]! };
  });
  return size && other && size.sign !== other.sign ? { size, other } : undefined;
}

function readPart(scanner: Scanner, { exponent, power }: Numeral): Uncertainty | undefined | null {
  if (!(exponent ?? power) && scanner.eat(/\((?=\d)/y)) {
    const size = readDigits(scanner);
    return scanner.eat(/\)/y) && { size, compact: true };
  }
  if (!scanner.eat(PLUS_MINUS)) return readAsymmetric(scanner);
  const size = readUnsigned(scanner);
  // In `50 ± 5%` percent is the unit. Only with a unit still to come is the uncertainty relative.
  return size && { size, relative: !!scanner.eat(/ ?%(?=\)| (?!(to|and|or|per|RH|[wvx])\b)\p{L})/uy) };
}

/** Reads every part of a value's uncertainty. */
export function readUncertainties(scanner: Scanner, numeral: Numeral): Uncertainty[] {
  const parts: Uncertainty[] = [];
  for (let part; (part = scanner.attempt(() => readPart(scanner, numeral)));) parts.push(part);
  return parts;
}
