// Numbers that name something, and spellings of units that prose uses for other things. The first cue that holds decides.
import { isEveryday, isPrime, LENGTH, measures } from '../../read/measures.js';
import type { Candidate } from './candidate.js';
import { isYear } from './grammar/amounts.js';
import { nameOf } from './grammar/unit.js';
import { any, A_WORD, END, maybe, not, sign, STOP, upTo, type Cue, type Pattern } from './patterns.js';
import { isSafeBySubject } from './safe.js';

type Cues = Record<string, Cue<Candidate, boolean>>;

/** A letter of an alphabet. A Chinese character is a word. */
const isLetter = ({ lone }: Candidate): boolean => /^[\p{Ll}\p{Lu}]$/u.test(lone);
const isSolidLetter = (candidate: Candidate): boolean => !candidate.part.isApart && isLetter(candidate);
const isWord = ({ factor }: Candidate): boolean => factor.symbol === undefined;

const LENGTH_AFTER: Pattern = (w) => maybe(sign('.')) + w.lengths + any(not(A_WORD), w.links, w.or);
const LENGTH_NEXT: Pattern = (w) => w.lengths;
const LENGTH_BEFORE: Pattern = (w) => upTo(2, sign(',;')) + w.lengths;
const HEAT: Pattern = (w) => upTo(6) + w.heat;
const HEAT_NEXT: Pattern = (w) => upTo(1) + not(w.lengths) + w.heat;
const OF: Pattern = (w) => w.of;
const CLAUSE_END: Pattern = (w) => any(STOP, w.by);

/** The words or the numbers say that it is a length: `3m high`, `Depth: 14 in.`, `2 x 4 in`. */
const isLength = ({ sides, last }: Candidate): boolean =>
  last.joint === 'by' ||
  sides.has('after', LENGTH_AFTER) ||
  (sides.has('before', LENGTH_BEFORE) && sides.has('after', CLAUSE_END));

const speaksOfHeat = ({ sides }: Candidate): boolean => sides.has('before', HEAT) || sides.has('after', HEAT);

/** When a letter is a unit although it is set solid. Any other then is none. */
function isUnitThoughSolid(candidate: Candidate): boolean {
  const { lone, last, words, sides, part } = candidate;
  if (words.lists.millions.includes(lone)) return isLength(candidate) || sides.has('after', LENGTH_NEXT);
  // Above the mains, it is the name of a model.
  if (lone === 'v') return last.size < 500;
  // 2g to 5g are also networks.
  const isNetwork = part.amounts.length === 1 && last.isWhole && last.size >= 2 && last.size <= 5;
  return 'gг'.includes(lone) ? !isNetwork || sides.has('after', OF) : 'VWLlhmÅΩмл'.includes(lone);
}

const NAMING_NUMBERS: Cues = {
  // After such a word, a longer unit still is one: `a flat 10 km`.
  label: {
    says: false,
    when: (candidate) => /^[\d.]+\s?\p{L}(\/\p{Lu})?$/u.test(candidate.typed),
    before: (w) => any(w.labels, sign('#')),
  },
  yearAfterWord: {
    says: false,
    when: (candidate) =>
      isYear(candidate.first) &&
      (isWord(candidate) || (isLetter(candidate) && candidate.first.size % 50 !== 0)),
    before: (w) => w.dates,
  },
  yearBeforeName: {
    says: false,
    when: ({ first, lone, words }) =>
      isYear(first) &&
      first.size % 50 !== 0 &&
      (words.hasTable ? /^\p{Lu}+$/u : /^(\p{L}|\p{L}{4,})$/u).test(lone),
  },
  // In Russian, г is a gram and г. a year.
  yearWithLetter: {
    says: false,
    when: ({ first, lone, after }) => isYear(first) && lone === 'г' && after.startsWith('.'),
  },
  // The last are a network's standard and grades of steel.
  code: {
    says: false,
    when: (candidate) =>
      (candidate.lone.length === 1 && /^\d{5}/.test(candidate.typed)) ||
      /^(0\d(?!:)|802\.1|(304|316|904)L)/.test(candidate.typed),
  },
  street: {
    says: false,
    when: ({ after }) => /^ \p{Lu}/u.test(after),
    after: (w) => maybe(A_WORD) + w.streets,
  },
  pace: {
    says: false,
    when: ({ parts, factor }) => factor.symbol === '′' && parts.length === 2,
    beside: (w) => upTo(3) + w.paces,
  },
  primeForDegree: {
    says: false,
    when: (candidate) =>
      isPrime(candidate.factor) &&
      (/^ ?[CF]\b/.test(candidate.after) ||
        (candidate.sides.has('before', HEAT_NEXT) && !isLength(candidate))),
  },
  // “5/6 kg” is five or six.
  slashAsOr: {
    says: false,
    when: ({ typed, factor }) =>
      factor.unit?.system === 'metric' && /^(2\/3|4\/5|5\/6|7\/8|9\/10|11\/12)\D/.test(typed),
  },
  timeOfDay: {
    says: false,
    when: ({ lone, factor, words }) => !words.isEnglish && lone !== '' && nameOf(factor) === 'hour',
  },
  ordinal: {
    says: false,
    when: (candidate) =>
      (candidate.lone === '°' && candidate.typed.includes('º') && candidate.last.size < 100) ||
      (!candidate.words.isEnglish && candidate.part.isAdjective && isLetter(candidate)),
  },
  footnote: {
    says: false,
    when: ({ parts }) =>
      parts.some(
        ({ unit: [factor, more] }) =>
          !more &&
          /^\d/.test(factor!.power ?? '') &&
          !(measures(factor, LENGTH) && /^[23]$/.test(factor!.power!)),
      ),
  },
};

/** A name or a street. After a dot, one word with a capital only starts a sentence. */
const NAME_AFTER = /^( +\p{Lu}\p{Ll}|\.? +\d+\p{Ll}{2}\b|\. +\p{Lu}\p{Ll}+(\.| \p{Lu}))/u;
const NAME_BEFORE = /([^\s.!?:] \p{Lu}[\p{Lu}\p{Ll}]+|\p{Lo}\p{Lu}[\p{Lu}\p{Ll}]+) $/u;

const SUBJECTS_OF_HEAT: (string | undefined)[] = ['cooking', 'weather', 'medicine'];

const LETTERS: Cues = {
  solidLetter: {
    says: false,
    when: (candidate) =>
      isSolidLetter(candidate) && !isSafeBySubject(candidate) && !isUnitThoughSolid(candidate),
  },
  tooManySpoons: {
    says: false,
    when: ({ lone, last, factor }) =>
      /^[Ttc]$/.test(lone) && last.size > 12 && !measures(factor, 'temperature'),
  },
  seat: {
    says: false,
    when: (candidate) =>
      isSolidLetter(candidate) && /\p{Lu}/u.test(candidate.lone) && !speaksOfHeat(candidate),
    beside: (w) => upTo(4) + w.seats,
  },
  coordinate: {
    says: false,
    when: ({ lone, before, after }) =>
      (lone === 'W' && /\d ?[NS]\W+$/.test(before)) || (lone === 'N' && /^\W+[\d.]+ ?[EW]\b/.test(after)),
  },
  initial: {
    says: false,
    when: (candidate) =>
      isLetter(candidate) &&
      /^(([-'’]|\.-?)\p{L}|\. \p{L}\.)/u.test(candidate.after) &&
      !candidate.sides.has('after', LENGTH_NEXT),
  },
  inName: {
    says: false,
    when: (candidate) => {
      const { lone, first, part, before, after } = candidate;
      if (!/^[ACFJKMNW]$/.test(lone) || !first.isWhole || (/[CF]/.test(lone) && speaksOfHeat(candidate)))
        return false;
      return (
        (lone !== 'W' && NAME_BEFORE.test(before)) ||
        (!/[AM]/.test(lone) && part.isApart && NAME_AFTER.test(after))
      );
    },
  },
  // Where a page may be about anything, they are as often models and grades.
  bareScale: {
    says: false,
    when: (candidate) =>
      /^[CF]$/.test(candidate.lone) &&
      !SUBJECTS_OF_HEAT.includes(candidate.context.settings.subject) &&
      candidate.part.amounts.every(({ isWhole }) => isWhole) &&
      !/\d ?°? ?[CF]\b/.test(`${candidate.before.slice(-12)} ${candidate.after.slice(0, 12)}`) &&
      !speaksOfHeat(candidate),
    before: (w) => any(w.articles, not(END, w.links, w.hedges, w.bounds, w.amountsTo, w.verbs)),
    after: (w) => not(w.described, w.comparatives),
  },
  // Elsewhere they are floors and house numbers.
  foreignLetter: {
    says: false,
    when: (candidate) =>
      !candidate.words.isEnglish && /^[AF]$/.test(candidate.lone) && !speaksOfHeat(candidate),
  },
  count: {
    says: false,
    when: ({ lone, words }) => words.isEnglish && /^[KmCF]$/.test(lone),
    after: (w) => not(w.links, w.lengths) + w.counted,
  },
  millionsAYear: {
    says: false,
    when: (candidate) => {
      const { part, words, factor } = candidate;
      const isLong = ['year', 'month'].includes(nameOf(part.unit[1]));
      return isLong && !part.isApart && words.lists.millions.includes(candidate.spellingOf(factor));
    },
  },
  // Where no spaces part the words, one letter is a unit only before a word for what it measures: 5米长.
  startOfWord: {
    says: false,
    when: ({ lone, after }) => /^\p{sc=Han}$/u.test(lone) && /^\p{sc=Han}/u.test(after),
    after: (w) => not(w.unitEndings),
  },
};

const isPounds = (candidate: Candidate): boolean =>
  candidate.lone !== '' && nameOf(candidate.factor) === 'pound' && candidate.lone.length > 3;

const WORDS: Cues = {
  notUnit: {
    says: false,
    when: ({ lone, part, words }) => part.isApart && words.lists.notUnits.includes(lone),
  },
  homonym: {
    says: false,
    when: (candidate) => {
      const { lone, part, words, typed, after, sides, isSpelled, factor, last } = candidate;
      // “On his own two feet.”
      const isLimb =
        isSpelled &&
        nameOf(factor) === 'foot' &&
        lone !== '' &&
        [1, 2, 4].includes(last.size) &&
        part.isApart;
      if (!isLimb && !words.lists.homonyms.includes(lone)) return false;
      if (!part.isApart) return /^(\s\d|-\p{L})/u.test(after) && !sides.has('after', LENGTH_NEXT);
      const isClosed = !isWord(candidate) && (typed.endsWith('.') || /^(\.?\)|\. [a-z])/.test(after));
      return !isClosed && !isLength(candidate) && !sides.has('before', WEIGHT);
    },
  },
  beforeNoun: {
    says: false,
    when: (candidate) =>
      candidate.words.lists.nouns.includes(candidate.lone) &&
      candidate.part.isApart &&
      !isSafeBySubject(candidate) &&
      /^ [\p{Ll}\d]/u.test(candidate.after),
    after: (w) => not(w.links, w.measured),
  },
  title: {
    says: false,
    when: (candidate) =>
      candidate.words.isEnglish &&
      (candidate.isSpelled || candidate.context.settings.subject === undefined) &&
      isEveryday(candidate.factor) &&
      isWord(candidate) &&
      /^[A-Z][a-z]{3}/.test(candidate.lone),
  },
  barometer: {
    says: false,
    when: ({ typed, factor }) => nameOf(factor) === 'inch' && /^(2[7-9]|3[01])\.\d\d\b/.test(typed),
    before: (w) => upTo(8) + w.pressures,
  },
  poundsOfWeight: { says: true, when: isPounds, beside: (w) => upTo(8, w.money) + w.weights },
  poundsOfSomething: {
    says: true,
    when: (candidate) => isPounds(candidate) && candidate.last.size < 1000 && !candidate.part.hasLargeCount,
    after: OF,
  },
  poundsOfMoney: { says: false, when: isPounds, before: (w) => upTo(6) + w.money },
  poundsBeforeMoney: { says: false, when: isPounds, after: (w) => upTo(1) + w.money },
  poundsOfEither: {
    says: false,
    when: (candidate) =>
      isPounds(candidate) &&
      (candidate.part.hasLargeCount || !(isSafeBySubject(candidate) || candidate.context.region === 'US')),
  },
};

const WEIGHT: Pattern = (w) => upTo(3) + w.weights;

export const HOMONYMS: Cues = { ...NAMING_NUMBERS, ...LETTERS, ...WORDS };
