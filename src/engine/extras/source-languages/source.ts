import type { Labels } from '../../language/labels.js';
import type { Explanation } from '../../support/diagnostic.js';
import type { Token } from '../../tokens/tokenize.js';
import { foldName } from './fold.js';
import type { Phrasebook } from './phrasebook.js';

/** Tokens in a language, and all that decides how they are translated. */
export interface Source {
  tokens: readonly Token[];
  book: Phrasebook;
  /** The labels that the result is shown with. */
  labels: Labels;
  /** They are those of the source's own language. */
  isShownAsWritten: boolean;
  /** They are running text, where other words may follow a unit with no space. */
  isProse?: boolean;
  /** Remembers the runs of words that start at each token, as several rules try them. */
  wordsByStart: Words[][];
}

/** What some tokens are replaced by. `end` is the index after the last of them. */
export interface Replacement {
  tokens: Token[];
  end: number;
}

/** A run of tokens, from index `start` to before `end`. */
export interface Words {
  text: string;
  folded: string;
  start: number;
  end: number;
}

/** In characters. No pack has a longer name. */
export const MAX_NAME_LENGTH = 64;

/** The signs that stand in names, as in “c. à s.”, “all'ora” and “U/min”. */
const NAME_SIGN = /^[-.,'/()°%٪·、~׳״]$/;

export const isNumber = (token?: Token): boolean => token?.kind === 'number' || token?.kind === 'fraction';

/** Whether a token ends in a script that sets no space before the next number. */
export const runsIntoNumbers = (token?: Token): boolean =>
  /[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Hangul}]$/u.test(token?.text ?? '');

/** Every run of tokens from `start` that could be a name, the longest first. */
function listWords(tokens: readonly Token[], start: number): Words[] {
  const runs: Words[] = [];
  // A sign or a stop before a word is the grammar's.
  if (['-', '.', ','].includes(tokens[start]?.text ?? '')) return runs;
  let text = '';
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index]!;
    text += index > start && token.spaced ? ' ' + token.text : token.text;
    if (text.length > MAX_NAME_LENGTH || (token.kind !== 'word' && !NAME_SIGN.test(token.text))) break;
    if (token.text !== '-') runs.unshift({ text, folded: foldName(text), start, end: index + 1 });
  }
  return runs;
}

function wordsAt({ tokens, wordsByStart }: Source, start: number): Words[] {
  wordsByStart[start] ??= listWords(tokens, start);
  return wordsByStart[start];
}

/** The result of `read` for the longest run of words from `start` that gives one. */
export function readLongest<T>(
  source: Source,
  start: number,
  read: (words: Words) => T | undefined,
): T | undefined {
  for (const words of wordsAt(source, start)) {
    const result = read(words);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** One word in the place of several tokens. */
export function merge({ tokens }: Source, { text, start, end }: Words, meaning: Partial<Token>): Token {
  const first = tokens[start]!;
  return {
    kind: 'word',
    text,
    spaced: first.spaced,
    start: first.start,
    end: tokens[end - 1]!.end,
    ...meaning,
  };
}

export const readAs = (source: Source, words: Words, meaning: Partial<Token>): Replacement => ({
  tokens: [merge(source, words, meaning)],
  end: words.end,
});

/** Words that are shown as typed and reported, and that English must not read in their stead. */
export const withdraw = (source: Source, words: Words, doubt: Explanation): Replacement =>
  readAs(source, words, { kind: 'sign', text: '', withdrawn: true, doubt });

/** The tokens from `start` to before `end`. */
export function wordsBetween({ tokens }: Source, start: number, end: number): Words {
  const texts = tokens.slice(start, end).map(({ text, spaced }) => (spaced ? ' ' + text : text));
  const text = texts.join('').trim();
  return { text, folded: foldName(text), start, end };
}

/** The replacement that takes the most tokens; of equals, the first. */
export function longestOf(...replacements: (Replacement | undefined)[]): Replacement | undefined {
  let longest: Replacement | undefined;
  for (const replacement of replacements)
    if (replacement && replacement.end > (longest?.end ?? 0)) longest = replacement;
  return longest;
}
