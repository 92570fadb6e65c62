import type { Factor } from '../../quantity/model.js';
import type { Category, Entry } from '../../vocabulary/index.js';
import type { Cursor } from '../cursor.js';
import type { Token } from '../../tokens/tokenize.js';

/** Enough for `pounds-force per square inch` and `[in_i'H2O]`. */
const MAX_TOKENS = 9;

const NEVER_IN_NAME = ['', '^', '**', '(', ')', ',', ';', '±', '×', '*'];
const NEVER_LAST = ['.', '_', '-', '/'];

/** Digits belong to a name only inside it, as in cmH2O. */
function continuesName({ kind, text, spaced, unit }: Token): boolean {
  return kind === 'number' ? !spaced : !unit && !NEVER_IN_NAME.includes(text);
}

/** The longest run of tokens that names a unit. One that the source's language names may hold several factors. */
export function readName(cursor: Cursor): Factor | undefined {
  if (cursor.input.digitsOnly) return undefined;
  const first = cursor.peek();
  if (first.unit && !first.leads) {
    const factors = cursor
      .next()
      .unit!.map((factor) => ({ ...factor, span: { start: first.start, end: first.end } }));
    const isSingle = factors.length === 1 && !factors[0]!.operator && !factors[0]!.power;
    return isSingle ? factors[0] : { group: factors, isOneName: true };
  }
  if (first.kind === 'number' || !continuesName(first)) return undefined;

  const texts = [first.text];
  while (texts.length < MAX_TOKENS && continuesName(cursor.peek(texts.length))) {
    const { text, spaced } = cursor.peek(texts.length);
    texts.push(texts.at(-1)! + (spaced ? ' ' : '') + text);
  }
  for (let count = texts.length; count > 0; count--) {
    if (NEVER_LAST.includes(cursor.peek(count - 1).text)) continue;
    const named = cursor.input.context.vocabulary.findUnit(texts[count - 1]!);
    if (!named) continue;
    cursor.index += count;
    return { prefix: named.prefix, unit: named.unit, symbol: named.symbol, ambiguity: named.ambiguity };
  }
  return undefined;
}

/** An operator or a power word. */
export function readKeyword(cursor: Cursor, category: Category): Entry | undefined {
  const { kind, text, unit } = cursor.peek();
  if (kind === 'number' || text === '' || unit) return undefined;
  const entry = cursor.input.context.vocabulary.findKeyword(text, category);
  if (entry) cursor.next();
  return entry;
}
