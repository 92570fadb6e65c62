import type { Factor } from '../../quantity/model.js';
import type { Explanation } from '../../support/diagnostic.js';
import type { Token } from '../../tokens/tokenize.js';
import { readCount, readNumberInParts, skipLink } from './counts.js';
import { readJoint } from './joints.js';
import { readLead } from './leads.js';
import { isProduct } from './names.js';
import {
  isNumber,
  longestOf,
  readAs,
  readLongest,
  runsIntoNumbers,
  withdraw,
  wordsBetween,
  type Replacement,
  type Source,
} from './source.js';
import { readDivisor, readPowerWord, readUnit, unitAt, unitOf } from './units.js';

/** A joint looks no further back than this for the unit before it. */
const LOOK_BACK = 12;

/** In letters of a script without spaces. */
const LONGEST_LEAD = 4;

const isCount = (token?: Token): boolean => token?.exponent !== undefined;

/** A unit with the word that links it to its number: “3/4 d'heure”. After a count both stay, as the sentence needs. */
function readLinkedUnit(source: Source, start: number, previous?: Token): Replacement | undefined {
  const afterLink = skipLink(source, start);
  if (afterLink === undefined) return undefined;
  const { unit, end } = unitAt(source, afterLink)!;
  const words = wordsBetween(source, start, end);
  const factors = isCount(previous)
    ? unit.map((factor) => ({ ...factor, word: { text: words.text } }))
    : unit;
  return readAs(source, words, { unit: factors });
}

/** Why a unit cannot be read after the tokens that are already translated, which are `done`. */
function doubtAbout(
  source: Source,
  text: string,
  [unit]: Factor[],
  done: readonly Token[],
): Explanation | undefined {
  const last = done.at(-1);
  const beforeLast = done.at(-2);
  const neighbour = unitOf(source, last?.text === '-' ? beforeLast : last)?.at(-1);
  if (neighbour && !isProduct(neighbour, unit!)) {
    return { cause: 'may multiply or divide the unit before it', cures: ['write ⋅ or / between them'] };
  }
  // The second 千 of 3千到5千米 is a count like the first, and no prefix.
  const repeatsCount = done.slice(-3).some((token) => isCount(token) && text.startsWith(token.text));
  if (repeatsCount && isNumber(last)) {
    return { cause: 'may start with a count or a prefix', cures: ['write the numbers in digits'] };
  }
  // 35度40分 is a latitude, and 180度20分 is for the oven.
  const followsDegrees = isNumber(last) && unitOf(source, beforeLast)?.[0]?.unit?.name === 'degree';
  return followsDegrees && unit?.unit?.name === 'minute'
    ? { cause: 'may be an angle or a time', cures: ['write ′ or min'] }
    : undefined;
}

function readNextUnit(source: Source, start: number, done: readonly Token[]): Replacement | undefined {
  const replacement = readUnit(source, start);
  const { unit, text = '' } = replacement?.tokens[0] ?? {};
  const doubt = unit && doubtAbout(source, text, unit, done);
  return replacement && doubt
    ? withdraw(source, wordsBetween(source, start, replacement.end), doubt)
    : replacement;
}

/** An English name of several words stays whole: the ton of “long ton” is not the language's. */
const readEnglishName = (source: Source, start: number): Replacement | undefined =>
  readLongest(source, start, ({ text, end }) =>
    end > start + 1 && source.book.vocabulary.findUnit(text)
      ? { tokens: source.tokens.slice(start, end), end }
      : undefined,
  );

/** The minutes of “1 h 30” go without saying. */
function readBareMinutes(source: Source, start: number, done: readonly Token[]): Replacement | undefined {
  const number = source.tokens[start]!;
  const [hour, ...rest] = unitOf(source, done.at(-1)) ?? [];
  const followsHours =
    hour?.unit?.name === 'hour' && rest.length === 0 && /^\d+$/.test(done.at(-2)?.text ?? '');
  if (!followsHours || start + 1 < source.tokens.length || !/^[0-5]\d$/.test(number.text)) return undefined;
  const minutes: Token = { kind: 'word', text: 'min', spaced: true, start: number.end, end: number.end };
  return { tokens: [{ ...number, spaced: true }, minutes], end: start + 1 };
}

function readNext(source: Source, start: number, done: readonly Token[]): Replacement | undefined {
  if (isNumber(source.tokens[start])) {
    return readNumberInParts(source, start) ?? readBareMinutes(source, start, done);
  }
  const previous = done.at(-1);
  const followsNumber = isNumber(previous) || isCount(previous);
  // A unit that stood before the last number leaves room for another to lead the next.
  const awaitsUnit = followsNumber && done.findLast(({ kind }) => kind === 'word')?.leads !== true;
  const lead = awaitsUnit ? undefined : readLead(source, start);
  if (lead) return lead;
  const mayJoin = previous !== undefined || !source.tokens.some(isNumber);
  // The count in “5 liitrit 100 km kohta” belongs to the divisor, where the grammar cannot take it.
  const hasCount = isNumber(previous) && unitOf(source, done.at(-2)) !== undefined;
  return longestOf(
    mayJoin && !hasCount ? readDivisor(source, start) : undefined,
    readNextUnit(source, start, done),
    isNumber(previous) ? readCount(source, start) : undefined,
    followsNumber ? readLinkedUnit(source, start, previous) : undefined,
    mayJoin ? readJoint(source, start, done.slice(-LOOK_BACK)) : undefined,
    readPowerWord(source, start, previous),
    readEnglishName(source, start),
  );
}

/** Where no spaces part the words, one unknown letter puts its neighbours in doubt: the 米 of 米饭 is rice. */
function takeUnknownRun(source: Source, index: number, done: Token[]): number {
  const { tokens, isProse } = source;
  const continues = (at: number): boolean =>
    tokens[at]?.kind === 'word' && !tokens[at].spaced && tokens[at - 1]?.kind === 'word';
  let start = index;
  let end = index + 1;
  while (continues(end)) end++;
  // In running text, the last of them may lead the number that follows: 車は時速60キロ.
  for (
    let lead = Math.max(index + 1, end - LONGEST_LEAD);
    isProse && lead < end && isNumber(tokens[end]);
    lead++
  ) {
    if (readLead(source, lead)) end = lead;
  }
  // The rest of a unit stays with the words that lead it.
  if (!isProse && !done.some(({ leads }) => leads)) {
    while (continues(start)) start--;
    while (done.length > 0 && done.at(-1)!.start >= tokens[start]!.start) done.pop();
  }
  done.push(...tokens.slice(start, end));
  return end;
}

/** The 8 of 1米8 is a tenth, and no power. Set apart, it is reported unless it starts a quantity. */
const partNumbersFromUnits = (tokens: Token[]): Token[] =>
  tokens.map((token, index) => {
    const previous = tokens[index - 1];
    const followsName = previous?.unit !== undefined && !previous.leads && runsIntoNumbers(previous);
    return followsName && isNumber(token) ? { ...token, spaced: true } : token;
  });

/** Replaces the words of a language by tokens that the English grammar reads. */
export function translate(source: Source): Token[] {
  const done: Token[] = [];
  let index = 0;
  while (index < source.tokens.length) {
    const token = source.tokens[index]!;
    const replacement = readNext(source, index, done);
    if (!replacement && /^\p{Lo}/u.test(token.text)) {
      index = takeUnknownRun(source, index, done);
      continue;
    }
    done.push(...(replacement?.tokens ?? [token]));
    index = replacement?.end ?? index + 1;
  }
  return partNumbersFromUnits(done);
}
