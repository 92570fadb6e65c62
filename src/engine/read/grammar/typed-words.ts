// Words that stay as typed: those that have no international symbol, and under `form="typed"` all.
import { findLabel } from '../../language/labels.js';
import { factorsIn, findFactor, type Factor, type Value, type WordPiece } from '../../quantity/model.js';
import type { Token } from '../../tokens/tokenize.js';
import { typedIn, type Cursor } from '../cursor.js';
import { isCustomary } from '../measures.js';
import { readBarePower } from './modifiers.js';
import { readPower } from './power.js';

export const keepsWords = ({ input }: Cursor): boolean => input.context.settings.form === 'typed';

/** Whether a factor that ends with a token is one that English shortens with a dot: oz., ft., Tbsp. */
export const isAbbreviation = (factor: Factor, { kind, text }: Token): boolean =>
  kind === 'word' &&
  isCustomary(factor) &&
  factor.unit?.offset === undefined &&
  text.length <= 4 &&
  !Object.values(factor.unit?.names ?? {}).includes(text.toLowerCase());

const lettersOf = (text: string): string => text.replace(/\P{L}/gu, '');

/** All that a factor is drawn with, but for its signs. */
function symbolsOf(factor: Factor): string {
  const { prefix, unit, symbol = unit?.symbol, currency, literal, qualifier, bearing, substance } = factor;
  return [prefix?.symbol, symbol, currency, literal?.text, qualifier, bearing, substance?.text].join('');
}

/** Whether the unit that was read from the token at `start` has other letters than its symbols would. */
function differsFromSymbols(cursor: Cursor, start: number, unit: Factor[]): boolean {
  const { tokens, context } = cursor.input;
  const typed = tokens.slice(start, cursor.index);
  const factors = factorsIn(unit);
  const hasLabel = ({ prefix, unit }: Factor): boolean =>
    [prefix?.name, unit?.name, `${prefix?.name}${unit?.name}`].some(
      (name) => name !== undefined && findLabel(context.labels, name) !== undefined,
    );
  return (
    lettersOf(typed.map(({ text }) => text).join('')) !== lettersOf(factors.map(symbolsOf).join('')) ||
    factors.some(hasLabel)
  );
}

/** The text from the token at `start` to the cursor, which ends where it was. */
function splitAtPowers(cursor: Cursor, start: number, unit: Factor[]): WordPiece[] {
  const end = cursor.index;
  const bare = factorsIn(unit).flatMap(({ hasBarePower, span }) => (hasBarePower && span ? span : []));
  const pieces: WordPiece[] = [];
  cursor.index = start;
  let from = cursor.peek().start;
  while (cursor.index < end) {
    const token = cursor.peek();
    const mayBeBare = bare.some((span) => span.start < token.start && token.end <= span.end);
    const power = cursor.attempt(readPower) ?? (mayBeBare ? cursor.attempt(readBarePower) : undefined);
    if (power === undefined) cursor.next();
    if (power === undefined && cursor.index < end) continue;
    const to = power === undefined ? token.end : token.start;
    pieces.push({ text: typedIn(cursor.input, { start: from, end: to }), power });
    from = cursor.peek(-1).end;
  }
  cursor.index = end;
  return pieces;
}

/** One word that stays keeps as typed the whole unit, which was read from the token at `start`. */
export function noteUnit(cursor: Cursor, start: number, unit: Factor[]): void {
  const isKept = keepsWords(cursor) && differsFromSymbols(cursor, start, unit);
  if (!isKept && !findFactor(unit, ({ word }) => word !== undefined)) return;
  const text = cursor.index > start ? typedIn(cursor.input, cursor.spanFrom(start)) : '';
  unit[0]!.word = { text, pieces: keepsWords(cursor) ? splitAtPowers(cursor, start, unit) : undefined };
}

/** Notes what joins a value to the one before: the tokens from `start` to before `end`. The x of a size is a sign. */
export function noteJoint(cursor: Cursor, start: number, end: number, value: Value): void {
  if (!keepsWords(cursor)) return;
  const { tokens } = cursor.input;
  const typed = typedIn(cursor.input, { start: tokens[start - 1]!.end, end: tokens[end]!.start });
  value.jointWords = /^[xX]?$/.test(lettersOf(typed)) || typed.includes('\\') ? '' : typed;
}
