// Numbers that name something, or that prose means otherwise than the reader would.
import { isPrime, LENGTH, measures } from '../../../read/measures.js';
import { isYear } from '../grammar/amounts.js';
import { converts } from '../grammar/passage.js';
import { nameOf } from '../grammar/unit.js';
import { A_WORD, any, maybe, not, sign, upTo } from '../patterns.js';
import { isLength, LETTER, type Lookalikes } from './record.js';

export const NUMBERS: Lookalikes = {
  // After such a word, a longer unit still is one: `a flat 10 km`.
  label: {
    when: ({ typed }) => /^[\d.]+\s?\p{L}(\/\p{Lu})?$/u.test(typed),
    before: (w) => any(w.labels, sign('#')),
  },
  yearAfterWord: {
    when: ({ first, factor, lone }) =>
      isYear(first) && (!factor.symbol || (LETTER.test(lone) && first.size % 50 !== 0)),
    before: (w) => w.dates,
  },
  yearBeforeName: { spelling: /^\p{Lu}+$/u, when: ({ first }) => isYear(first) && first.size % 50 !== 0 },
  // In Russian, г is a gram and г. a year.
  yearWithoutWords: {
    spelling: /^(\p{L}|\p{L}{4,})$/u,
    when: ({ first, after, words }) =>
      !words.hasTable && isYear(first) && (first.size % 50 !== 0 || after.startsWith('.')),
  },
  // The last are a network's standard and grades of steel.
  code: {
    when: ({ lone, typed }) =>
      (lone.length === 1 && /^\d{5}/.test(typed)) || /^(0\d(?!:)|802\.1|(304|316|904)L)/.test(typed),
  },
  street: { when: ({ after }) => /^ \p{Lu}/u.test(after), after: (w) => maybe(A_WORD) + w.streets },
  pace: {
    when: ({ parts, factor }) => factor.symbol === '′' && parts.length === 2,
    beside: (w) => upTo(3) + w.paces,
  },
  primeBeforeScale: { when: ({ factor, after }) => isPrime(factor) && /^ ?[CF]\b/.test(after) },
  primeAfterHeat: {
    when: (candidate) => isPrime(candidate.factor) && !isLength(candidate),
    before: (w) => upTo(1) + not(w.lengths) + w.heat,
  },
  // “5/6 kg” is five or six.
  slashAsOr: {
    when: ({ typed, factor }) =>
      factor.unit?.system === 'metric' && /^(2\/3|4\/5|5\/6|7\/8|9\/10|11\/12)\D/.test(typed),
  },
  // Only the last side of a 2x4x8′ stud is in feet.
  timber: {
    when: ({ typed, factor, context }) =>
      converts(context) &&
      (nameOf(factor) === 'foot' || factor.symbol === '′') &&
      /^[1246] ?[x×] ?([2-468]|1[02]) ?[x×] ?([68]|1\d|2[04])(?![\d.])/i.test(typed),
  },
  timeOfDay: { spelling: /./, when: ({ factor, words }) => !words.isEnglish && nameOf(factor) === 'hour' },
  ordinalSign: { spelling: /^°$/, when: ({ typed, last }) => typed.includes('º') && last.size < 100 },
  ordinalEnding: { spelling: LETTER, when: ({ part, words }) => !words.isEnglish && part.isAdjective },
  footnote: {
    when: ({ parts }) =>
      parts.some(
        ({ unit: [factor, more] }) =>
          !more && (measures(factor, LENGTH) ? /^[^-23]/ : /^\d/).test(factor!.power ?? ''),
      ),
  },
};
