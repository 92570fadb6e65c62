import type { Factor } from '../../quantity/model.js';
import type { Entry } from '../../vocabulary/index.js';
import { isInteger, isSolid, isWord, type Cursor } from '../cursor.js';
import { areKin } from '../measures.js';
import { readCurrency, readCurrencyWord } from './currency.js';
import { FOOTNOTE_MARKS } from './labels.js';
import { raise, readBarePower, readModifiers } from './modifiers.js';
import { readKeyword, readName } from './name.js';
import { readPower } from './power.js';
import { readSubstance } from './substance.js';
import { isAbbreviation, keepsWords } from './typed-words.js';

/** A unit as far as it has been read. */
export interface Run {
  factors: Factor[];
  /** A number stands before it, so a later number may start the next quantity. */
  numbered: boolean;
  /** The index of the token after the name of its first factor. */
  firstEnd?: number;
}

/** Signs that may follow a unit. Any other makes it the start of an unknown word, as in `b>`. */
const ENDINGS = [...'!()*./:;?[]·×±~…-、。', '..', ...FOOTNOTE_MARKS];

function endsFactor(cursor: Cursor, factor: Factor): boolean {
  const token = cursor.peek();
  const after = cursor.peek(1);
  if (token.spaced || token.withdrawn || token.kind === 'number' || ENDINGS.includes(token.text)) return true;
  if (token.text === ',') return after.spaced || after.kind !== 'number';
  if (token.text === '+') return after.spaced || ['/', '-'].includes(after.text);
  // Words meet with no space only where the tokenizer or the source's language has parted them.
  if (token.kind === 'word' && cursor.peek(-1).kind === 'word') return true;
  if (isWord(token, 'x', 'to', 'and', 'or', 'per')) return true;
  return (
    (factor.power !== undefined || factor.group !== undefined) && cursor.lookAhead(readName) !== undefined
  );
}

/** The rest of a number that starts with a digit: `1/4`, `1 1/2`, `1½`. */
function skipFraction(cursor: Cursor): boolean {
  const offset = isInteger(cursor.peek()) && cursor.peek().spaced ? 1 : 0;
  const hasSlash = isSolid(cursor.peek(offset), '/') && isInteger(cursor.peek(offset + 1));
  if (hasSlash) cursor.index += offset + 2;
  else if (cursor.peek().kind === 'fraction') cursor.next();
  else return false;
  return true;
}

/** Tells the range `3V-5V`, the height `5ft6in` and the rating `5V2A` from the powers in `m-2 s-1` and `m2K`. */
function opensNextQuantity(cursor: Cursor, run: Run, factor: Factor): boolean {
  const first = run.factors[0] ?? factor;
  const restOfUnit = cursor.input.tokens.slice(run.firstEnd, cursor.index);
  const hasSign = cursor.take('-', '+') !== undefined;
  cursor.next();
  const isTight = !skipFraction(cursor) && !cursor.peek().spaced && run.factors.length === 0;
  const next = readName(cursor);
  if (!next || !restOfUnit.every(({ text }) => cursor.take(text))) return false;
  if (readPower(cursor) ?? readBarePower(cursor)) return false;
  if (hasSign) return isTight || areKin(first, next);
  return isTight && (areKin(first, next) || ['hour', 'volt'].includes(first.unit?.name ?? ''));
}

/** Whether a root sign was there, and whether it opened a bracket: `√Hz`, `sqrt(Hz)`. */
function readRoot(cursor: Cursor): { isBracketed: boolean } | undefined {
  const isShort = cursor.peek().text === 'rt' && isSolid(cursor.peek(1), 'Hz');
  if (!(isShort ? cursor.next() : (cursor.take('√') ?? cursor.takeWord('sqrt', 'root')))) return undefined;
  const holdsOneWord = cursor.peek(1).kind === 'word' && cursor.peek(2).text === ')';
  return { isBracketed: holdsOneWord && cursor.take('(') !== undefined };
}

function readNameOrCurrency(cursor: Cursor): Factor | undefined {
  const sign = readCurrency(cursor);
  if (sign) return { currency: sign };
  const name = readName(cursor);
  const word = name ? undefined : readCurrencyWord(cursor);
  return word ? { currency: word } : name;
}

/** The dot of `2 in. x 4 in.`, `5 lb./ft` and `1 lb. (450 g)`, after which the quantity goes on. */
function readAbbreviationDot(cursor: Cursor, factor: Factor): true | undefined {
  const isShort = isAbbreviation(factor, cursor.peek(-1));
  const dot = cursor.takeSolid('.');
  // In a sentence, the conversion of `2 oz.` goes after its dot.
  if (dot && cursor.atEnd && isShort && keepsWords(cursor)) return true;
  const next = cursor.peek();
  const isJoint = ['/', '×'].includes(next.text) || isWord(next, 'x', 'by', 'to', 'per', 'or', 'and');
  const isRestated = isShort && next.text === '(' && cursor.peek(1).kind === 'number';
  return dot && (isJoint || isRestated || (next.spaced && next.kind === 'number')) ? true : undefined;
}

/** A unit, a currency or a group, with all that modifies it. `readGroup` is the rule for a unit in brackets. */
export function readFactor(
  cursor: Cursor,
  run: Run,
  readGroup: () => Factor | undefined,
): Factor | undefined {
  const start = cursor.index;
  const root = readRoot(cursor);
  const powerWords: Entry[] = [];
  let factor = readNameOrCurrency(cursor);
  while (!factor) {
    const word = readKeyword(cursor, 'suffix');
    if (!word) break;
    powerWords.unshift(word);
    cursor.takeSolid('.', '-');
    factor = readNameOrCurrency(cursor);
  }
  factor ??= readGroup();
  if (!factor || (root?.isBracketed && !cursor.take(')'))) return undefined;
  if (root) factor.root = true;

  if (run.factors.length === 0) run.firstEnd = cursor.index;
  if (!cursor.atEnd) {
    const named = factor;
    const isPower = (): boolean =>
      !run.numbered || !cursor.lookAhead(() => opensNextQuantity(cursor, run, named));
    readModifiers(cursor, factor, isPower);
    const { spaced } = cursor.peek();
    const substance = factor.unit && cursor.attempt(() => readSubstance(cursor, named, run.factors));
    if (substance) factor.substance = { text: substance, isSolid: !spaced };
    if (!endsFactor(cursor, factor)) return undefined;
    if (factor.unit && !factor.power && cursor.attempt(() => readAbbreviationDot(cursor, named)))
      factor.hasDot = true;
  }
  for (const word of powerWords) if (!raise(factor, word)) return undefined;
  factor.span = cursor.spanFrom(start);
  return factor;
}
