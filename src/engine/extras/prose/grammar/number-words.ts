// Numbers in words become the tokens of their digits, before the grammar or a language's pack sees them.
import type { Span } from '../../../quantity/model.js';
import type { Token } from '../../../tokens/tokenize.js';
import { END, match, maybe, searchFor, sign, type Pattern } from '../patterns.js';
import type { Words } from '../words/index.js';

/** Its text is empty where the words make no one number: “two one-pound bags”. */
interface Spelled extends Span {
  text: string;
}

const searches = new WeakMap<Words, RegExp>();

const ADDS: Pattern = (w) => w.and + END;
const ADJOINS: Pattern = () => maybe(sign('-')) + END;

/** The place of the last digit that is no zero: 10 for 120. */
const placeOf = (number: number): number => 10 ** /0*$/.exec(String(number))![0].length;

/** The number that one more word makes of a number, or NaN. */
function extend(number: number, word: string, { numbers, multipliers }: Words): number {
  const multiplier = multipliers[word];
  if (multiplier === undefined)
    return Number(numbers[word]) < placeOf(number) ? number + Number(numbers[word]) : NaN;
  return number < multiplier ? number * multiplier : NaN;
}

export function numbersInWords(text: string, words: Words): Spelled[] {
  const { numbers, multipliers } = words;
  if (!searches.has(words)) searches.set(words, searchFor(Object.keys({ ...numbers, ...multipliers })));
  const found: Spelled[] = [];
  for (const { 1: lead, 2: typed, index } of text.matchAll(searches.get(words)!)) {
    const start = index + lead!.length;
    const end = start + typed!.length;
    const word = typed!.toLowerCase().replace(/[\s-]+/g, ' ');
    const last = found.at(-1);
    const follows = (pattern: Pattern): boolean =>
      last !== undefined && match(pattern, 'after', text.slice(last.end, start), words) !== undefined;
    const number = extend(Number(last?.text || NaN), word, words);
    if (last && (follows(ADJOINS) || (follows(ADDS) && number > 0))) {
      Object.assign(last, { end, text: number > 0 ? String(number) : '' });
    } else found.push({ start, end, text: numbers[word] ?? '' });
  }
  // Before digits it is a count: “one 750 ml bottle”.
  return found.filter(
    (number) => number.text !== '' && !/^\s*[\d¼-¾]/.test(text.slice(number.end, number.end + 3)),
  );
}

export function withNumbers(tokens: Token[], numbers: Spelled[]): Token[] {
  if (numbers.length === 0) return tokens;
  let next = 0;
  return tokens.flatMap((token): Token | [] => {
    while (next < numbers.length && numbers[next]!.end <= token.start) next++;
    const number = numbers[next];
    if (!number || token.start < number.start) return token;
    const kind = /^\d/.test(number.text) ? 'number' : 'fraction';
    return token.start === number.start ? { ...number, kind, spaced: token.spaced } : [];
  });
}
