// Symbols of one letter, which prose uses for much else.
import { measures } from '../../../read/measures.js';
import type { Candidate } from '../candidate.js';
import { nameOf } from '../grammar/unit.js';
import { any, END, not, upTo, type Pattern } from '../patterns.js';
import { isSafeBySubject } from '../safe.js';
import { isLength, LENGTH_NEXT, LETTER, OF, type Lookalikes } from './record.js';

/** A name or a street. After a dot, one word with a capital only starts a sentence. */
const NAME_AFTER = /^( +\p{Lu}\p{Ll}|\.? +\d+\p{Ll}{2}\b|\. +\p{Lu}\p{Ll}+(\.| \p{Lu}))/u;
const NAME_BEFORE = /([^\s.!?:] |\p{Lo})\p{Lu}[\p{Lu}\p{Ll}]+ $/u;

const SUBJECTS_OF_HEAT: (string | undefined)[] = ['cooking', 'weather', 'medicine'];

const HEAT: Pattern = (w) => upTo(6) + w.heat;

const isTemperature = ({ lone, sides }: Candidate): boolean => /[CF]/.test(lone) && sides.hasBeside(HEAT);

/** When a letter is a unit although it is set solid. Any other then is none. */
function isUnitThoughSolid(candidate: Candidate): boolean {
  const { lone, first, last, words, sides } = candidate;
  if (words.lists.millions.includes(lone)) return isLength(candidate) || sides.has('after', LENGTH_NEXT);
  // Above the mains, it is the name of a model.
  if (lone === 'v') return last.size < 500;
  // 2g to 5g are also networks.
  const isNetwork = first === last && last.isWhole && last.size >= 2 && last.size <= 5;
  return 'gг'.includes(lone) ? !isNetwork || sides.has('after', OF) : 'VWLlhmÅΩмл'.includes(lone);
}

/** Its number or its neighbours make a temperature of a bare C or F. */
function readsAsDegrees(candidate: Candidate): boolean {
  const { part, before, after } = candidate;
  const hasOther = /\d ?°? ?[CF]\b/.test(`${before.slice(-12)} ${after.slice(0, 12)}`);
  return hasOther || part.amounts.some(({ isWhole }) => !isWhole) || isTemperature(candidate);
}

export const LETTERS: Lookalikes = {
  solidLetter: {
    spelling: LETTER,
    when: (it) => !it.part.isApart && !isSafeBySubject(it) && !isUnitThoughSolid(it),
  },
  tooManySpoons: {
    spelling: /^[Ttc]$/,
    when: ({ last, factor }) => last.size > 12 && !measures(factor, 'temperature'),
  },
  seat: {
    spelling: /^\p{Lu}$/u,
    when: (it) => !it.part.isApart && !isTemperature(it),
    beside: (w) => upTo(4) + w.seats,
  },
  latitude: { spelling: /^N$/, when: ({ after }) => /^\W+[\d.]+ ?[EW]\b/.test(after) },
  longitude: { spelling: /^W$/, when: ({ before }) => /\d ?[NS]\W+$/.test(before) },
  initial: {
    spelling: LETTER,
    when: ({ after }) => /^(([-'’]|\.-?)\p{L}|\. \p{L}\.)/u.test(after),
    after: (w) => not(w.lengths),
  },
  afterName: {
    spelling: /^[ACFJKMN]$/,
    when: (it) => it.first.isWhole && NAME_BEFORE.test(it.before) && !isTemperature(it),
  },
  beforeName: {
    spelling: /^[CFJKNW]$/,
    when: (it) => it.first.isWhole && it.part.isApart && NAME_AFTER.test(it.after) && !isTemperature(it),
  },
  // Where a page may be about anything, they are as often models and grades.
  bareScale: {
    spelling: /^[CF]$/,
    when: (it) => !SUBJECTS_OF_HEAT.includes(it.context.settings.subject) && !readsAsDegrees(it),
    before: (w) => any(w.articles, not(END, w.links, w.hedges, w.bounds, w.amountsTo, w.verbs)),
    after: (w) => not(w.described, w.comparatives),
  },
  floorOrHouse: { spelling: /^[AF]$/, when: (it) => !it.words.isEnglish && !isTemperature(it) },
  count: {
    spelling: /^[KmCF]$/,
    when: ({ words }) => words.isEnglish,
    after: (w) => not(w.links, w.lengths) + w.counted,
  },
  millionsAYear: {
    when: (it) =>
      ['year', 'month'].includes(nameOf(it.part.unit[1])) &&
      !it.part.isApart &&
      it.words.lists.millions.includes(it.spellingOf(it.factor)),
  },
  // Where no spaces part the words, one letter is a unit only before a word for what it measures: 5米长.
  startOfWord: {
    spelling: /^\p{sc=Han}$/u,
    when: ({ after }) => /^\p{sc=Han}/u.test(after),
    after: (w) => not(w.unitEndings),
  },
};
