import type { Token } from '../read/tokens.js';
import { readCount, readNumberInParts, skipLink } from './counts.js';
import { readJoint } from './joints.js';
import { readLead } from './leads.js';
import { isProduct } from './names.js';
import { isNumber, longestOf, merge, type Reading, type Source } from './source.js';
import { readDivisor, readPowerWord, readUnit, unitAt, unitOf } from './units.js';

/** A joint looks no further back than this for the unit before it. */
const LOOK_BACK = 12;

const isCount = (token?: Token): boolean => token?.exponent !== undefined;

/** A unit with the word that links it to its number: “3/4 d'heure”. After a count, both stay: “3 millions d'hectares”. */
function readLinkedUnit(source: Source, start: number, previous?: Token): Reading | undefined {
  const afterLink = skipLink(source, start);
  if (afterLink === undefined) return undefined;
  const { unit, end } = unitAt(source, afterLink)!;
  const text = source.tokens
    .slice(start, end)
    .map((token) => token.text)
    .join('');
  const factors = isCount(previous) ? unit.map((factor) => ({ ...factor, word: text })) : unit;
  return { tokens: [merge(source, { text, start, end }, { unit: factors })], end };
}

/** A unit, unless it follows another with which it may not be a product. */
function readNextUnit(source: Source, start: number, done: readonly Token[]): Reading | undefined {
  const reading = readUnit(source, start);
  const neighbour = done.at(-1)?.text === '-' ? done.at(-2) : done.at(-1);
  const [left, right] = [unitOf(source, neighbour), reading?.tokens[0]!.unit];
  if (!reading || !left || !right || isProduct(left.at(-1)!, right[0]!)) return reading;
  const { text } = reading.tokens[0]!;
  const doubt = `“${text}” may multiply or divide the unit before it: write ⋅ or / between them.`;
  return { tokens: [{ ...reading.tokens[0]!, unit: undefined, doubt }], end: reading.end };
}

function readNext(source: Source, start: number, done: readonly Token[]): Reading | undefined {
  if (isNumber(source.tokens[start])) return readNumberInParts(source, start);
  const previous = done.at(-1);
  const followsNumber = isNumber(previous) || isCount(previous);
  // A unit that stood before the last number leaves room for another to lead the next.
  const awaitsUnit = followsNumber && done.findLast(({ kind }) => kind === 'word')?.leads !== true;
  const lead = awaitsUnit ? undefined : readLead(source, start);
  if (lead) return lead;
  const hasNumbers = source.tokens.some(isNumber);
  const mayJoin = previous !== undefined || !hasNumbers;
  return longestOf(
    readNextUnit(source, start, done),
    isNumber(previous) ? readCount(source, start) : undefined,
    followsNumber ? readLinkedUnit(source, start, previous) : undefined,
    mayJoin ? readJoint(source, start, done.slice(-LOOK_BACK)) : undefined,
    mayJoin ? readDivisor(source, start) : undefined,
    readPowerWord(source, start, previous),
  );
}

/** The indices around the letters that are set solid with the one at `index`. */
function solidRunAt({ tokens }: Source, index: number): { start: number; end: number } {
  const continues = (at: number): boolean =>
    tokens[at]?.kind === 'word' && !tokens[at].spaced && tokens[at - 1]?.kind === 'word';
  let [start, end] = [index, index + 1];
  while (continues(start)) start--;
  while (continues(end)) end++;
  return { start, end };
}

/** Replaces the words of a language by tokens that the English grammar reads. */
export function translate(source: Source): Token[] {
  const done: Token[] = [];
  let index = 0;
  while (index < source.tokens.length) {
    const token = source.tokens[index]!;
    const reading = readNext(source, index, done);
    if (reading) {
      done.push(...reading.tokens);
      index = reading.end;
    } else if (/^\p{Lo}/u.test(token.text)) {
      // Where no spaces part the words, one unknown letter puts its neighbours in doubt: the 米 of 米饭 is rice.
      const { start, end } = solidRunAt(source, index);
      const from = source.tokens[start]!.start;
      const holdsLead = done.some(({ leads }) => leads);
      const first = holdsLead ? index : start;
      while (!holdsLead && done.length > 0 && done.at(-1)!.start >= from) done.pop();
      done.push(...source.tokens.slice(first, end));
      index = end;
    } else {
      done.push(token);
      index++;
    }
  }
  return done;
}
