import type { Factor } from '../../quantity/model.js';
import type { Token } from '../../tokens/tokenize.js';
import { dimensionOf } from '../../vocabulary/index.js';
import { readCount } from './counts.js';
import { isSureSymbol } from './international.js';
import type { JointName } from './phrasebook.js';
import {
  isNumber,
  readAs,
  readLongest,
  withdraw,
  type Replacement,
  type Source,
  type Words,
} from './source.js';
import { readPowerWord, unitAt, unitOf } from './units.js';

/** The signs that may stand in a number, or before it. */
const NUMBER_SIGN = /^[-+±/.,~≈<>≤≥]$/;

/** The index after a number with its signs, groups and count; nothing if no number starts here. */
export function skipNumber(source: Source, start: number): number | undefined {
  let end: number | undefined;
  for (let index = start; index < source.tokens.length; index++) {
    const token = source.tokens[index]!;
    if (isNumber(token)) end = index + 1;
    else if (!NUMBER_SIGN.test(token.text)) break;
  }
  return end === undefined ? undefined : (readCount(source, end)?.end ?? end);
}

const dimensionIn = (unit?: Factor[]): string | undefined => unit?.[0]?.unit && dimensionOf(unit[0].unit);

/** What stands on each side of a joint. */
interface Sides {
  /** The first unit after the last number, if any. */
  left?: Factor[];
  /** A number follows. */
  hasNumber: boolean;
  /** The unit that follows, after any number and power word. */
  right?: Factor[];
}

function sidesOf(source: Source, before: readonly Token[], end: number): Sides {
  const afterNumber = skipNumber(source, end);
  const start = afterNumber ?? end;
  const leftTokens = before.slice(before.findLastIndex(isNumber) + 1);
  return {
    left: leftTokens.map((token) => unitOf(source, token)).find((unit) => unit !== undefined),
    hasNumber: afterNumber !== undefined,
    right: (unitAt(source, start) ?? unitAt(source, readPowerWord(source, start)?.end ?? start))?.unit,
  };
}

const areAlike = ({ left, right }: Sides): boolean =>
  !left || !right || dimensionIn(left) === dimensionIn(right);

const areLengths = ({ left, right }: Sides): boolean =>
  dimensionIn(left) === 'length' && dimensionIn(right) === 'length';

/** Where each joint fits. One word may be several, as на is in “3 на 4 м” and in “5 л на 100 км”. */
const FITS: Partial<Record<JointName, (sides: Sides) => boolean>> = {
  // “10 min à 180 °C” is no range.
  to: (sides) => sides.hasNumber && areAlike(sides),
  and: ({ hasNumber }) => hasNumber,
  or: ({ hasNumber }) => hasNumber,
  by: (sides) => sides.hasNumber && (!sides.left || areLengths(sides)),
  per: (sides) => sides.right !== undefined && !(sides.hasNumber && (!sides.left || areLengths(sides))),
};

const JOINT_NAMES = Object.keys(FITS) as JointName[];

function readWords(source: Source, words: Words, before: readonly Token[]): Replacement | undefined {
  const { book } = source;
  const names = JOINT_NAMES.filter((name) => book.isJoint(name, words.folded));
  const isSymbol = book.vocabulary.findUnit(words.text)?.symbol !== undefined;
  // The A of “5 A 10 V” is an ampere, though “a” makes a range.
  if (names.length === 0 || (isSymbol && words.text !== words.text.toLowerCase())) return undefined;
  // The e of 5e3 is no “and”.
  const isApart = source.tokens[words.start]!.spaced && source.tokens[words.end]?.spaced;
  if ((isSymbol || /^[a-z]$/i.test(words.text)) && !isApart) return undefined;
  const sides = sidesOf(source, before, words.end);
  const name = names.find((candidate) => FITS[candidate]!(sides));
  if (name === 'per' && !sides.left && isSureSymbol(words.text, book.vocabulary)) return undefined;
  const [numerator, solidus] = source.tokens.slice(words.end, words.end + 2);
  // 1と1/2 is one number, and no list.
  if (name === 'and' && !sides.left && !isApart && solidus?.text === '/') {
    return { tokens: [{ ...numerator!, spaced: true }], end: words.end + 1 };
  }
  if (name) return readAs(source, words, { text: name });
  // English would take the “a” of “10 min a 180 °C” for years.
  if (!isSymbol || !sides.left || !sides.hasNumber) return undefined;
  return withdraw(source, words, {
    cause: 'joins quantities of two kinds',
    cures: ['give each an element of its own'],
  });
}

/** A word that joins the tokens `before` it to the next number or unit, as the English word. */
export function readJoint(source: Source, start: number, before: readonly Token[]): Replacement | undefined {
  const { text, spaced } = source.tokens[start] ?? {};
  // An ending may be tied to its number: “5-től”.
  const isEnding = text === '-' && !spaced && source.tokens[start + 1]?.spaced === false;
  return readLongest(source, isEnding ? start + 1 : start, (words) =>
    readWords(source, { ...words, start }, before),
  );
}
