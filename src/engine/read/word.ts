import type { Factor } from '../quantity.js';
import { TWO_MEANINGS } from '../vocabulary/units.js';
import { fold, LETTERS, type Entry, type Table, type Vocabulary } from '../vocabulary/vocabulary.js';
import type { Scanner } from './scanner.js';

export const WORD = new RegExp(`${LETTERS}|\\S`, 'uy');

export const lookUp = (table: Table, word: string): Entry | undefined =>
  table.symbols.get(word)?.[0] ?? table.words.get(fold(word));

export const takes = (unit: Entry, prefix: Entry): boolean =>
  prefix.registered ? !!unit.prefixes?.length : !!unit.prefixes?.includes(prefix.symbol);

/** A unit by symbol or by word, under a prefix that is spelled out or not. */
function findUnit(
  { unit: units }: Vocabulary,
  text: string,
  prefix?: Entry,
  spelled?: boolean,
): Factor | undefined {
  const joins = (unit: Entry): boolean => !prefix || takes(unit, prefix);
  const joinsAny = (unit?: Entry): boolean =>
    !!unit && (joins(unit) || (!!spelled && unit.category !== 'packaged'));
  const candidates = units.symbols.get(text) ?? [];
  const bySymbol =
    // Barn and nautical mile share b and M with other units; bare, the list's order decides.
    candidates.find(joins) ?? candidates.find(joinsAny);
  if (bySymbol) return { prefix, unit: bySymbol, symbol: text };
  const byWord = units.words.get(fold(text));
  // In capitals, MSEC does not say whether its M is milli or mega.
  const hidesCase = prefix && !spelled && /^[MP]$/.test(prefix.symbol) && /^[A-Z]+$/.test(text);
  return joinsAny(byWord) && !hidesCase ? { prefix, unit: byWord } : undefined;
}

/** The unit that a word names, with its prefix. A whole symbol or word beats prefix + unit. */
export function resolveWord(vocabulary: Vocabulary, typed: string): Factor | undefined {
  const text = vocabulary.unit.symbols.has(typed) ? typed : (vocabulary.standIns.get(typed) ?? typed);
  let factor = findUnit(vocabulary, text);
  for (let split = 1; !factor && split < text.length; split++) {
    const [head, rest] = [text.slice(0, split), text.slice(split)];
    const letter = vocabulary.prefix.symbols.get(head)?.[0];
    const prefix = letter ?? vocabulary.prefix.words.get(fold(head));
    if (prefix) factor = findUnit(vocabulary, rest, prefix, !letter);
    // No prefix is longer, and the work must not grow with the square of a word's length.
    if (split > 24) break;
  }
  if (factor && !factor.unit!.registered && TWO_MEANINGS.includes(text)) factor.nameless = true;
  return factor;
}

function readWhole(scanner: Scanner): Factor | undefined {
  const { vocabulary } = scanner;
  const read = (pattern: RegExp): Factor | undefined =>
    scanner.attempt(() => {
      const word = scanner.take(pattern)?.[0];
      return word ? resolveWord(vocabulary, word) : undefined;
    });
  // `10cmx20cm` has no space to end its first unit.
  return read(vocabulary.phrases) ?? read(WORD) ?? read(/\p{L}+(?=x\.?\d)/uy);
}

/** A prefix that stands apart from its unit (`kilo gram`, `k g`), or before a phrase (`kiloelectron volt`). */
function readDetached(scanner: Scanner, wordsOnly: boolean): Factor | undefined {
  const { prefix: prefixes } = scanner.vocabulary;
  const head = scanner.take(/(\p{L}+)[ -]|(\p{L}{3,5}?)(?=electron|degree|light|arc)/uy);
  const word = head?.[1] ?? head?.[2] ?? '';
  const prefix = lookUp(prefixes, word);
  const factor = prefix && readWhole(scanner);
  if (!factor || factor.prefix || (wordsOnly && factor.symbol)) return undefined;
  const { symbol, unit } = factor;
  if (symbol) return findUnit(scanner.vocabulary, symbol, prefix, !prefixes.symbols.has(word));
  const joins = prefixes.symbols.has(word) ? takes(unit!, prefix) : unit!.category !== 'packaged';
  return joins ? { prefix, unit } : undefined;
}

/** Reads one unit with its prefix. */
export function readNamedUnit(scanner: Scanner): Factor | undefined {
  const start = scanner.position;
  const whole = readWhole(scanner);
  const end = scanner.position;
  // A letter that is a unit as well as a prefix joins only a word: `m gram`, but not `m s`.
  if (whole && !(end === start + 1 && scanner.peek(/ \p{L}{3}/uy))) return whole;
  scanner.position = start;
  const detached = scanner.attempt(() => readDetached(scanner, !!whole));
  if (!detached) scanner.position = end;
  return detached ?? whole;
}
