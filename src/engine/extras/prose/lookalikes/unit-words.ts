// Names of units that are other words too.
import { isEveryday } from '../../../read/measures.js';
import type { Candidate } from '../candidate.js';
import { nameOf } from '../grammar/unit.js';
import { not, upTo, type Pattern } from '../patterns.js';
import { isSafeBySubject } from '../safe.js';
import { isLength, LENGTH_NEXT, OF, type Lookalikes } from './record.js';

const WEIGHT: Pattern = (w) => upTo(8, w.money) + w.weights;
const MONEY_BEFORE: Pattern = (w) => upTo(6) + w.money;
const MONEY_AFTER: Pattern = (w) => upTo(1) + w.money;

function isShownToBeUnit(candidate: Candidate): boolean {
  const { part, factor, typed, after, sides } = candidate;
  if (!part.isApart) return !/^(\s\d|-\p{L})/u.test(after) || sides.has('after', LENGTH_NEXT);
  const isAbbreviation =
    factor.symbol !== undefined && (typed.endsWith('.') || /^(\.?\)|\. [a-z])/.test(after));
  return isAbbreviation || (nameOf(factor) === 'pound' ? sides.hasBeside(WEIGHT) : isLength(candidate));
}

function mayBeMoney(candidate: Candidate): boolean {
  const { sides, last, part, context } = candidate;
  if (sides.hasBeside(WEIGHT)) return false;
  if (part.hasLargeCount) return true;
  if (last.size < 1000 && sides.has('after', OF)) return false;
  if (sides.has('before', MONEY_BEFORE) || sides.has('after', MONEY_AFTER)) return true;
  return !isSafeBySubject(candidate) && context.region !== 'US';
}

export const UNIT_WORDS: Lookalikes = {
  notUnit: { when: ({ lone, part, words }) => part.isApart && words.lists.notUnits.includes(lone) },
  homonym: { when: (it) => it.words.lists.homonyms.includes(it.lone) && !isShownToBeUnit(it) },
  // “On his own two feet.”
  limbs: {
    spelling: /./,
    when: (it) =>
      nameOf(it.factor) === 'foot' &&
      it.isSpelled &&
      [1, 2, 4].includes(it.last.size) &&
      !isShownToBeUnit(it),
  },
  beforeNoun: {
    when: (it) =>
      it.words.lists.nouns.includes(it.lone) &&
      it.part.isApart &&
      !isSafeBySubject(it) &&
      /^ [\p{Ll}\d]/u.test(it.after),
    after: (w) => not(w.links, w.measured),
  },
  title: {
    spelling: /^[A-Z][a-z]{3}/,
    when: ({ words, isSpelled, context, factor }) =>
      words.isEnglish && (isSpelled || (!context.settings.subject && !factor.symbol)) && isEveryday(factor),
  },
  barometer: {
    when: ({ typed, factor }) => nameOf(factor) === 'inch' && /^(2[7-9]|3[01])\.\d\d\b/.test(typed),
    before: (w) => upTo(8) + w.pressures,
  },
  // “Lbs” are no money.
  money: { spelling: /.{4}/, when: (it) => nameOf(it.factor) === 'pound' && mayBeMoney(it) },
};
