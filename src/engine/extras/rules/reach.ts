// Whether a word stands near enough to a quantity to say what it measures.
import type { Reach } from '../preferences/things/thing.js';
import type { Match } from './phrases.js';
import type { ThingWords } from './words.js';

/** The words around a quantity. Its own are those from `start` to `end`. */
export interface Passage {
  words: readonly string[];
  start: number;
  end: number;
  language: ThingWords;
  /** The words before it are those of its label. */
  isLabel?: boolean;
}

type Extent = Omit<Match<unknown>, 'owner'>;

const SENTENCE_ENDS = ['.', ';', '!', '?', '|', '•', '\n', '。'];
const CLAUSE_ENDS = [...SENTENCE_ENDS, ',', '、', '—'];
const MAX_BESIDE = 3;

const isNumber = (word: string): boolean => /^\p{N}/u.test(word);
const isLetters = (word = ''): boolean => /^\p{L}/u.test(word);

const between = (match: Extent, { words, start, end }: Passage): readonly string[] =>
  match.start >= end ? words.slice(end, match.start) : words.slice(match.end, start);

const isInSentence = (match: Extent, passage: Passage): boolean =>
  !between(match, passage).some((word) => SENTENCE_ENDS.includes(word));

const isInClause = (match: Extent, passage: Passage): boolean =>
  passage.isLabel === true ||
  !between(match, passage).some(
    (word) => CLAUSE_ENDS.includes(word) || passage.language.conjunctions.includes(word),
  );

const isInName = (word: string | undefined, { language }: Passage): boolean =>
  isLetters(word) &&
  !language.conjunctions.includes(word!) &&
  !language.prepositions.includes(word!) &&
  !language.articles.includes(word!);

/** What follows a quantity names it, but for an aside: “1 cup (2 sticks) butter”. Else what precedes it does: “Flour: 2 cups”. */
function nameOf(passage: Passage): Extent {
  const { words } = passage;
  let start = passage.end;
  if (words[start] === '(') start = Math.max(start, words.indexOf(')', start));
  if (words[start] === ')') start++;
  let end = start;
  while (isInName(words[end], passage)) end++;
  if (end > start) return { start, end };

  end = passage.start;
  if (words[end - 1] === ':' || words[end - 1] === '(') end--;
  if (words[end - 1] === ')') end = Math.max(words.lastIndexOf('(', end - 1), 0);
  start = end;
  while (isInName(words[start - 1], passage)) start--;
  // The cups of “2 cups kale (3 oz)” belong to their own number.
  if (end - start > 1 && isNumber(words[start - 1] ?? '')) start++;
  return { start, end };
}

function isMeasured(match: Extent, passage: Passage): boolean {
  const { start, end } = nameOf(passage);
  const isInQuantity = match.start < passage.end && match.end > passage.start;
  return isInQuantity || (match.start >= start && match.start < end);
}

const areDescriptions = (start: number, end: number, { words, language }: Passage): boolean =>
  words.slice(start, end).every((word) => language.descriptions.includes(word));

/** Recipe cards add a note with no comma: “flour sifted”. */
const isHead = (match: Extent, passage: Passage): boolean =>
  isMeasured(match, passage) && areDescriptions(match.end, nameOf(passage).end, passage);

function isTopic(match: Extent, passage: Passage): boolean {
  const { start, end } = nameOf(passage);
  return isInSentence(match, passage) && (start < passage.end || areDescriptions(start, end, passage));
}

function isBeside(match: Extent, passage: Passage): boolean {
  if (passage.isLabel) return true;
  const words = between(match, passage);
  if (!isInClause(match, passage) || words.filter(isLetters).length > MAX_BESIDE) return false;
  if (match.end > passage.start) return true;
  // “A monitor on a 48-inch desk.”
  const hasOwnNoun =
    isInName(passage.words[passage.end], passage) && passage.language.articles.includes(words.at(-1) ?? '');
  return !hasOwnNoun && !words.some(isNumber);
}

/** No word stands on the quantity's line. */
export function isAlone({ words, start, end }: Passage): boolean {
  const lineEnd = words.indexOf('\n', end);
  const before = words.slice(words.lastIndexOf('\n', start) + 1, start);
  return ![...before, ...words.slice(end, lineEnd < 0 ? undefined : lineEnd)].some(isLetters);
}

export const REACHES: Record<Reach, (match: Extent, passage: Passage) => boolean> = {
  sentence: isInSentence,
  clause: isInClause,
  topic: isTopic,
  beside: isBeside,
  measured: isMeasured,
  head: isHead,
  name: (match, passage) =>
    isHead(match, passage) && areDescriptions(nameOf(passage).start, match.start, passage),
  heading: (match, passage) =>
    match.end <= passage.start && (between(match, passage).join() === ':' || isHead(match, passage)),
  alone: () => false,
};

/**
 * In words. The name that follows a quantity is nearest of all, and what is in another clause is furthest. A word that follows is a
 * little nearer than one that precedes.
 */
export function distanceOf(match: Extent, reach: Reach, passage: Passage): number {
  if (match.start >= passage.end && ['measured', 'head', 'name'].includes(reach)) return -1;
  const distance = between(match, passage).length + (match.end <= passage.start ? 0.5 : 0);
  return isInClause(match, passage) ? distance : distance + passage.words.length;
}
