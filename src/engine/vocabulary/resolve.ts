import { memoize } from '../memoize.js';
import type { Factor } from '../quantity.js';
import { LOWER_CASE, TWO_MEANINGS } from './units.js';
import {
  createVocabulary,
  fold,
  lookUp,
  type Entry,
  type Registration,
  type Vocabulary,
} from './vocabulary.js';

const MAX_PREFIX_LENGTH = 12;

const isUnit = ({ category }: Entry): boolean => /unit|symbol|packaged/.test(category);

/** A unit by symbol or by word, under a prefix that is a letter or spelled out. */
function findUnit(
  { bySymbol, byWord }: Vocabulary,
  text: string,
  prefix?: Entry,
  isLetter?: boolean,
): Factor | undefined {
  const takes = (unit: Entry): boolean =>
    !prefix || unit.prefixes.includes(prefix.registered ? 'k' : prefix.symbol);
  const pick = (entries: Entry[] = []): Entry | undefined =>
    entries.filter(isUnit).find(takes) ??
    entries.find((unit) => !isLetter && /unit|symbol/.test(unit.category));
  const named = pick(bySymbol.get(text));
  const unit = named ?? pick(byWord.get(fold(text)));
  return unit && { prefix, unit, symbol: named && text };
}

/** The unit that a word or phrase names, with its prefix. A whole symbol or word beats prefix + unit. */
export function resolveUnit(vocabulary: Vocabulary, typed: string): Factor | undefined {
  const text = typed
    .normalize()
    .replace(/^'$/, '′')
    .replace(/^"$/, '″')
    .replace(/^kilohm/, 'kohm')
    .replace(/^megohm/, 'Mohm');
  let factor = findUnit(vocabulary, text);
  for (let split = 1; !factor && split < Math.min(text.length, MAX_PREFIX_LENGTH); split++) {
    const head = text.slice(0, split);
    const rest = text.slice(split).replace(/^[ -]/, '');
    const prefix = lookUp(vocabulary, head, 'prefix');
    const isLetter = vocabulary.bySymbol.has(head);
    factor = prefix && findUnit(vocabulary, rest, prefix, isLetter);
    // Standing apart, a letter that is also a unit joins only a word: `m gram`, but not `m s`.
    const isProduct = head + rest !== text && factor?.symbol && findUnit(vocabulary, head);
    // In capitals, MSEC does not say whether its M is milli or mega.
    if (isProduct || (!factor?.symbol && /^[MP][A-Z]+$/.test(text) && isLetter)) factor = undefined;
  }
  if (!factor && LOWER_CASE.test(text))
    return resolveUnit(
      vocabulary,
      text.replace(/n|v|h/, (letter) => letter.toUpperCase()),
    );
  if (factor && !factor.unit!.registered && TWO_MEANINGS.test(text)) factor.nameless = true;
  return factor;
}

/** A vocabulary that can find the longest unit at the start of a text. */
export interface Lexicon extends Vocabulary {
  matchUnit: (text: string) => [factor: Factor, length: number] | undefined;
}

// A unit ends with its letters, or before the x of `10cmx20cm`.
const CAN_END = /(?<![\p{L} ._-])|(?<=\p{L})(?!\p{L})|(?=x\d)/uy;

const lexiconOf = memoize((key): Lexicon => {
  const vocabulary = createVocabulary(JSON.parse(key) as Registration[]);
  const matchUnit = memoize<ReturnType<Lexicon['matchUnit']>>((text) => {
    for (let length = text.length; length; length--) {
      CAN_END.lastIndex = length;
      const factor = CAN_END.test(text) && resolveUnit(vocabulary, text.slice(0, length));
      if (factor) return [factor, length];
    }
    return undefined;
  });
  return { ...vocabulary, matchUnit };
});

/** Equal registrations give the same object. */
export const lexiconFor = (registrations: readonly Registration[]): Lexicon =>
  lexiconOf(JSON.stringify(registrations));
