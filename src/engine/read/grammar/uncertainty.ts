import { inLastPlace, type Numeral, type Uncertainty } from '../../quantity/model.js';
import { isInteger, isSolid, type Cursor } from '../cursor.js';
import { readDigits } from './digits.js';
import { readPlusMinus } from './joint.js';
import { splitAtMarks } from './marks.js';
import { readName } from './name.js';
import { readUnsigned } from './numeral.js';
import { level } from './power.js';

const NUMERIC = ['number', 'raised', 'lowered'];

/** A sign and its digits, on the line, raised or lowered: `+0.4`, `⁺⁴`, `₋₅`. */
function readSignedDigits(cursor: Cursor): Numeral | undefined {
  const first = cursor.next();
  let text = level(first.text);
  if (!/^[-+]\d*$/.test(text)) return undefined;
  const kind = first.kind === 'raised' ? first.kind : cursor.peek().kind;
  if (first.kind !== 'raised') {
    if (cursor.take('.')) text += '.';
    if (!NUMERIC.includes(cursor.peek().kind)) return undefined;
    text += cursor.next().text;
  }
  if (isSolid(cursor.peek(), '.', ',') && cursor.peek(1).kind === kind && !cursor.peek(1).spaced) {
    text += cursor.next().text + cursor.next().text;
  }
  const numeral = splitAtMarks(level(text).slice(1), cursor.input);
  return numeral && { ...numeral, sign: text.charAt(0) };
}

/** One side of an asymmetric uncertainty: `+4`, `/-5`, `^{+4}`, `_(-5)`. */
function readLimit(cursor: Cursor): Numeral | undefined {
  cursor.take('^', '_', '/');
  const opener = cursor.take('{', '(')?.text;
  const limit = readSignedDigits(cursor);
  return opener === undefined || cursor.take(opener === '{' ? '}' : ')') ? limit : undefined;
}

/** Both sides, in either order. */
function readLimits(cursor: Cursor): Uncertainty | undefined {
  // In `4-7 +4 -5` the hyphen makes a range.
  if (isSolid(cursor.peek(), '-')) return undefined;
  const first = readLimit(cursor);
  const second = first && readLimit(cursor);
  if (!first || !second || first.sign === second.sign) return undefined;
  return first.sign === '+' ? { size: first, other: second } : { size: second, other: first };
}

function readBracketedLimits(cursor: Cursor): Uncertainty | undefined {
  const limits = cursor.take('(') && readLimits(cursor);
  return limits && cursor.take(')') ? limits : undefined;
}

/** `1.234(5)`, or siunitx's `10.56(12:34)` for the upper and the lower limit. */
function readCompact(cursor: Cursor, value: Numeral): Uncertainty | undefined {
  if (value.exponent !== undefined || value.power !== undefined) return undefined;
  if (!cursor.takeSolid('(') || cursor.peek().spaced || cursor.peek().kind !== 'number') return undefined;
  if (isInteger(cursor.peek()) && isSolid(cursor.peek(1), ':') && isInteger(cursor.peek(2))) {
    const [upper, , lower] = [cursor.next(), cursor.next(), cursor.next()];
    const size = { ...inLastPlace(upper.text, value), sign: '+' };
    const other = { ...inLastPlace(lower.text, value), sign: '-' };
    return cursor.takeSolid(')') && { size, other };
  }
  const size = readDigits(cursor);
  return size && cursor.takeSolid(')') && { size, compact: true };
}

/** In `50 ± 5%` percent is the unit. Only with a unit still to come is the uncertainty relative. */
function readRelativeSign(cursor: Cursor): true | undefined {
  if (cursor.input.digitsOnly) return cursor.take('%') && cursor.peek().text === ')' ? true : undefined;
  if (cursor.peek().text !== '%' || readName(cursor)?.unit?.name !== 'percent') return undefined;
  if (cursor.peek().text === ')') return true;
  const next = cursor.peek().spaced ? cursor.lookAhead(readName) : undefined;
  // `w/w` and its kin say what the percentage is of.
  return next && !next.symbol?.includes('/') ? true : undefined;
}

function readSeparate(cursor: Cursor): Uncertainty | undefined {
  const size = readPlusMinus(cursor) && readUnsigned(cursor);
  return size && { size, relative: cursor.attempt(readRelativeSign) ?? false };
}

/** One word in brackets that is no unit: `(stat)`, `(syst.)`. */
function readLabel(cursor: Cursor): string | undefined {
  if (!cursor.take('(') || cursor.peek().kind !== 'word' || cursor.lookAhead(readName)) return undefined;
  const start = cursor.index;
  cursor.next();
  cursor.takeSolid('.');
  const label = cursor.textFrom(start);
  return cursor.take(')') && label;
}

function readUncertainty(cursor: Cursor, value: Numeral): Uncertainty | undefined {
  const part =
    cursor.attempt(() => readCompact(cursor, value)) ??
    cursor.attempt(readSeparate) ??
    cursor.attempt(readLimits) ??
    cursor.attempt(readBracketedLimits);
  const label = part && !part.compact ? cursor.attempt(readLabel) : undefined;
  return part && label ? { ...part, label } : part;
}

/** Every part of a value's uncertainty. */
export function readUncertainties(cursor: Cursor, value: Numeral): Uncertainty[] {
  const parts: Uncertainty[] = [];
  for (let part = readUncertainty(cursor, value); part; part = readUncertainty(cursor, value))
    parts.push(part);
  return parts;
}
