// Traps of other languages than English.
import { LETTER } from './clues.js';
import type { Guard } from './guard.js';

/** It is also a mark, a magnitude and a time, and its sign makes an ordinal. */
export const bareDegree: Guard = {
  settings: { sourceLang: 'pt' },
  examples: ['Vale 7 graus.'],
  refuses: ({ factor, inEnglish }) => !inEnglish && factor.unit?.name === 'degree',
};

export const numberWithEnding: Guard = {
  settings: { sourceLang: 'ru' },
  examples: ['в 19-м веке', 'дом 7 A.'],
  refuses: ({ lone, first, inEnglish }) =>
    !inEnglish && (lone === 'A' || (first.adjective !== undefined && LETTER.test(lone))),
};

export const foreignWord: Guard = {
  settings: { sourceLang: 'pt' },
  examples: ['Ficou em 5 no estádio.', 'Marcou 3 um dia.'],
  refuses({ lone, after, factor, inEnglish }) {
    const isShortName = factor.symbol === undefined && /^[a-z]{1,2}$/.test(lone);
    const mayBeWord = isShortName || ['au', 'ha', 'min', 's', 'um', 'us'].includes(lone);
    // The “of” of `5 ha de bosque` shows a unit.
    return !inEnglish && mayBeWord && /^\s+(?!d[ei]\b)[\p{L}\d]/u.test(after);
  },
};

export const unknownJoint: Guard = {
  settings: { sourceLang: 'de' },
  examples: ['5 statt 10 km'],
  // Where the word is a unit, the numbers are apart: `200 g 100 ml`.
  refuses: ({ before, inEnglish }) =>
    !inEnglish && /(^|\D)\d{1,3} ?(?![a-z]?[gml] )\p{L}{1,5} $/u.test(before),
};

export const startOfLongerWord: Guard = {
  settings: { sourceLang: 'zh' },
  examples: ['买了5米饭', '走了3公里半'],
  // Where no spaces part the words, one letter is a unit only before a word for what it measures: 5米长.
  refuses: ({ lone, after }) =>
    after.startsWith('半') ||
    (/^\p{sc=Han}$/u.test(lone) && /^(?![的长高宽深厚远处重左以至到和])\p{sc=Han}/u.test(after)),
};
