import { isInteger, isSolid, type Cursor } from '../cursor.js';

const CLOSERS = new Map([
  ['{', '}'],
  ['(', ')'],
]);

const TIMES = ['x', 'X', '×', '*', '·'];

/** Turns raised and lowered characters into ordinary ones. */
export const level = (text: string): string => text.normalize('NFKC').replace('−', '-');

/** Without a plus sign or leading zeros: `+03` is 3. */
const tidy = (power: string): string => power.replace(/^\+?(-?)0*(?=\d)/, '$1');

/** A number with any sign that is set solid to it. */
function readSigned(cursor: Cursor): string | undefined {
  const sign = cursor.take('-', '+')?.text ?? '';
  const { kind, text, spaced } = cursor.next();
  return kind === 'number' && !(sign && spaced) ? sign + text : undefined;
}

function readSignedInteger(cursor: Cursor): string | undefined {
  const integer = readSigned(cursor);
  return integer && isInteger(cursor.peek(-1)) ? tidy(integer) : undefined;
}

function readDenominator(cursor: Cursor): string | undefined {
  const hasSlash = isInteger(cursor.peek(-1)) && cursor.takeSolid('/') !== undefined;
  return hasSlash && !cursor.peek().spaced && isInteger(cursor.peek()) ? cursor.next().text : undefined;
}

/** Reads what a pair of braces or brackets holds. */
function readEnclosed(cursor: Cursor, rule: (cursor: Cursor) => string | undefined): string | undefined {
  const closer = CLOSERS.get(cursor.next().text);
  const inside = closer && rule(cursor);
  return inside && cursor.take(closer) ? inside : undefined;
}

function readEnclosedPower(cursor: Cursor): string | undefined {
  const number = readSigned(cursor)?.replace(',', '.');
  if (number === undefined || !/^[-+]?\d+(\.\d+)?$/.test(number)) return undefined;
  const denominator = cursor.attempt(readDenominator);
  return denominator ? `${number}/${denominator}` : number;
}

/** Without brackets only a fraction such as 1/2 or 3/2 is a power: in `m^3/100 km` the slash divides. */
function readOpenPower(cursor: Cursor): string | undefined {
  const number = readSigned(cursor);
  if (number === undefined || !/^[-+]?\d+(\.\d+)?$/.test(number)) return undefined;
  const fraction = cursor.attempt(() => {
    const written = `${number}/${readDenominator(cursor) ?? ''}`;
    return /^[-+]?(1\/\d|3\/2)$/.test(written) ? written : undefined;
  });
  return fraction ?? number;
}

function readCaretPower(cursor: Cursor): string | undefined {
  if (!cursor.take('^', '**')) return undefined;
  return CLOSERS.has(cursor.peek().text) ? readEnclosed(cursor, readEnclosedPower) : readOpenPower(cursor);
}

/** A power that is marked as one: `^2`, `^{-1/2}`, `**2`, `⁻¹`. */
export function readPower(cursor: Cursor): string | undefined {
  const { kind, spaced } = cursor.peek();
  const power = kind === 'raised' && !spaced ? level(cursor.next().text) : cursor.attempt(readCaretPower);
  return power && tidy(power);
}

/** ConTeXt's `^3` for × 10³. */
export function readCaretExponent(cursor: Cursor): string | undefined {
  const power = cursor.peek().text === '^' ? readCaretPower(cursor) : undefined;
  return power && /^[-+]?\d+$/.test(power) ? tidy(power) : undefined;
}

/** The integer after an `e`: `-9`, or `{-9}`. */
export function readAfterE(cursor: Cursor): string | undefined {
  if (cursor.peek().spaced) return undefined;
  return cursor.peek().text === '{' ? readEnclosed(cursor, readSignedInteger) : readSignedInteger(cursor);
}

/** What laboratories write after a ten, above or below a solidus: `10*9/L`, `x10E9/L`, `U/10*12`. */
export function readLaboratoryPower(cursor: Cursor): string | undefined {
  const slash = cursor.peek(-2);
  const isDivisor =
    slash.text === '/' && (slash.spaced ? !cursor.peek(-1).spaced : cursor.peek(-3).kind !== 'number');
  const power = cursor.takeSolid('*', 'E', 'e') && readAfterE(cursor);
  const [next, after] = [cursor.peek(), cursor.peek(1)];
  const isDividend = next.text === '/' && (after.kind === 'word' || ['(', '[', '{'].includes(after.text));
  const isCount = isSolid(next, '{') || (isSolid(next, '.') && isSolid(after, '['));
  return isDividend || isDivisor || isCount ? power : undefined;
}

function readENotation(cursor: Cursor): string | undefined {
  cursor.takeSolid('.');
  return cursor.take('e', 'E') && readAfterE(cursor);
}

function readTimesTen(cursor: Cursor): string | undefined {
  const hasSign = cursor.take(...TIMES) !== undefined;
  if (!(hasSign || cursor.peek().spaced) || !cursor.take('10')) return undefined;
  // A paste flattens 2×10⁻⁴ to 2×10−4.
  if (hasSign && isSolid(cursor.peek(), '-')) return readSignedInteger(cursor);
  return readPower(cursor) ?? readLaboratoryPower(cursor);
}

/** `e9` or `× 10^9`, however it is spelled. */
export const readExponent = (cursor: Cursor): string | undefined =>
  cursor.attempt(readENotation) ?? cursor.attempt(readTimesTen);
