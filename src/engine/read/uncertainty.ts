import type { Uncertainty } from '../quantity.js';
import { splitAtMarks } from './marks.js';
import { readUnsigned } from './numeral.js';
import { level } from './power.js';
import type { Scanner } from './scanner.js';

export const PLUS_MINUS = / ?(?:±|\+ ?\/? ?-|\\?pm|plus or minus) ?/y;

const SIGNED = String.raw`[-+] ?[\d.,]*\d`;
const ASYMMETRIC = [
  String.raw` ?[\^_]\{?(${SIGNED})\}? ?[\^_]\{?(${SIGNED})\}?`,
  String.raw` ?\((${SIGNED})[ /,]*(${SIGNED})\)`,
  String.raw` ?(${SIGNED})(?: ?/)? ?(${SIGNED})`,
  String.raw`([⁺⁻][⁰¹²³⁴-⁹]+)([₊₋][₀-₉]+)`,
].map((source) => new RegExp(source, 'y'));

function readAsymmetric(scanner: Scanner): Uncertainty | undefined {
  if (!scanner.peek(/ ?[-+^_(⁺⁻]/y)) return undefined;
  for (const pattern of ASYMMETRIC) {
    const match = scanner.peek(pattern);
    if (!match) continue;
    const [a, b] = match.slice(1).map((typed) => {
      const text = level(typed);
      const numeral = splitAtMarks(text.slice(1).trim(), scanner.order);
      return numeral && { ...numeral, sign: text[0]! };
    });
    if (!a || !b || a.sign === b.sign) continue;
    scanner.take(pattern);
    return a.sign === '+' ? { size: a, other: b } : { size: b, other: a };
  }
  return undefined;
}

function readCompact(scanner: Scanner): Uncertainty | undefined {
  const digits = scanner.take(/\((\d+(?:[.,]\d+)?)\)/y)?.[1];
  const size = digits && splitAtMarks(digits, digits.includes(',') ? 'reverse' : 'normal');
  return size ? { size, compact: true } : undefined;
}

function readSymmetric(scanner: Scanner): Uncertainty | undefined {
  return scanner.attempt(() => {
    const size = scanner.take(PLUS_MINUS) && readUnsigned(scanner);
    // In `50 ± 5%` percent is the unit. Only with a unit still to come is the uncertainty relative.
    return (
      size && { size, relative: !!scanner.take(/ ?%(?=\)| (?!(?:to|and|or|per|RH|by|x)\b|[wv]\/)\p{L})/uy) }
    );
  });
}

/** Reads every part of a value's uncertainty. */
export function readUncertainties(scanner: Scanner): Uncertainty[] {
  const parts: Uncertainty[] = [];
  for (let part; (part = readCompact(scanner) ?? readSymmetric(scanner) ?? readAsymmetric(scanner));) {
    part.label = scanner.take(/ ?\(((?:stat|sys|th|exp|lum)[a-z]*\.?)\)/y)?.[1];
    parts.push(part);
  }
  return parts;
}
