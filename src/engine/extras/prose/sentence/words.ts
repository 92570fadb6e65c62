// What both of the sentence's rules know of English.

export type Sentence = Record<'before' | 'after', string>;

/** A pattern for any of these patterns. */
export const anyOf = (...choices: string[]): string => `(?:${choices.join('|')})`;

/** A hyphen is a sign only where it joins nothing. */
export const NUMBER = /(?:\B[-−])?(?:\B\.)?[\d¼-¾⅐-⅞]+(?:[.,/⁄]\d+)*/g;

/** Words before a number that only say how exact it is. */
export const ROUGHLY = anyOf(
  'about|around|roughly|approximately|approx|circa|ca|c|nearly|almost|some|just|only|exactly|close to|up to',
  '(?:more|less) than|over|under|at (?:least|most)|as (?:much|little) as|a (?:little|bit)|well|[~≈<>≤≥]',
);

/** A full stop may also end an abbreviation, as in `approx. 5` and `2 lb. of flour`. */
const STOP = /[!?。]|\.["”’)]* (?=["“‘(]?\p{Lu})/u;
const LAST_STOP = /\.["”’)]* $/;
const ABBREVIATION = /\b(approx|ca?|vs|e\.g|i\.e|max|min|avg|temp|oz|lbs?|tb?sp|ft)\. $/i;

const plain = (text: string): string =>
  text
    .replace(/\[(\d+|[a-z])\]/g, '')
    .replaceAll('...', '…')
    .replace(/\s+/g, ' ');

/** Without footnote marks, and without the sentences before and after its own. */
export function trimSentence(sentence: Sentence): Sentence {
  const before = plain(sentence.before).split(STOP).at(-1)!;
  const after = plain(sentence.after).split(STOP, 1)[0]!;
  return { before: LAST_STOP.test(before) && !ABBREVIATION.test(before) ? '' : before, after };
}
