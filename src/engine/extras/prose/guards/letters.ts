// Symbols of one letter, which prose uses for much else.
import type { Candidate } from '../candidate.js';
import { isSafeBySubject } from '../safe.js';
import { EXTENT, isLength, LETTER, sizeOf } from './clues.js';
import type { Guard } from './guard.js';

/** When each letter is a unit although it is set solid. Any other then is none. */
const SOLID_LETTERS: { letters: string; isUnit(candidate: Candidate): boolean }[] = [
  { letters: 'VWLlhÅΩмл', isUnit: () => true },
  // Above the mains, it is the name of a model.
  { letters: 'v', isUnit: (candidate) => sizeOf(candidate) < 500 },
  // In English, 40m is as often forty million.
  { letters: 'm', isUnit: (candidate) => !candidate.inEnglish || isLength(candidate) },
  // 2g to 5g are also networks.
  {
    letters: 'gг',
    isUnit: (candidate) => !/^[2-5]\D$/.test(candidate.typed) || /^\sof\b/.test(candidate.after),
  },
];

export const solidLetter: Guard = {
  examples: ['It cost 40m in all.', 'an iPhone 5s', 'in 14A.', 'a 4g phone'],
  refuses(candidate) {
    const { lone, first, factor, input } = candidate;
    if (first.apart || !LETTER.test(lone) || isSafeBySubject(factor, input)) return false;
    return !SOLID_LETTERS.find(({ letters }) => letters.includes(lone))?.isUnit(candidate);
  },
};

export const tooManySpoons: Guard = {
  settings: { subject: 'cooking' },
  examples: ['Bake at 180c.', 'a glass (33c) of wine'],
  refuses: (candidate) => ['T', 't', 'c'].includes(candidate.lone) && sizeOf(candidate) > 12,
};

export const seat: Guard = {
  examples: ['Our seats were 14L and 14W.', 'See Figures 3K and 3L.'],
  refuses: ({ lone, first, before, after }) =>
    !first.apart &&
    /^\p{Lu}$/u.test(lone) &&
    /\b(seat|row|flat|room|apartment|apt|gate|bra|figure|iPhone)s?\b(?! temp)/i.test(
      `${before} ${after.slice(0, 6)}`,
    ),
};

export const coordinate: Guard = {
  examples: ['near 15.9N 20.0W', 'near 15.9 N; 20.0 E'],
  refuses: ({ lone, before, after }) =>
    (lone === 'W' && /\d ?[NS]\W+$/.test(before)) || (lone === 'N' && /^\W+[\d.]+ ?[EW]\b/.test(after)),
};

/** A name or a street. After a dot, one word with a capital only starts a sentence. */
const NAME = /^( +\p{Lu}\p{Ll}|\.? +\d+(st|nd|rd|th)|\. +\p{Lu}\p{Ll}+(\.| \p{Lu}))/u;

export const initial: Guard = {
  examples: ['at 400 W Broadway', 'at 9 W. 42nd Street', 'until 5 A.M.', 'a 12 V-neck', 'the Lotus 49 K is'],
  refuses({ lone, before, after, typed, first }) {
    if (/\d ?[A-Z]\.[A-Z]$/.test(typed)) return true;
    if (!LETTER.test(lone)) return false;
    if (/^(([-'’]|\.-?)\p{L}|\. \p{L}\.)/u.test(after) && !EXTENT.test(after)) return true;
    if (first.values[0]!.numeral.point) return false;
    const followsName = /\S \p{Lu}\p{L}+ $/u.test(before) && /[AJKMN]/.test(lone);
    return followsName || (/[CFJKNW]/.test(lone) && first.apart === true && NAME.test(after));
  },
};

const COUNTED = /^\s((?!across|\w+wards)[a-z]{3,}s|people|(a|per) (year|month))\b/;

export const countOrGrade: Guard = {
  settings: { subject: 'everyday' },
  examples: [
    'She has 50 K followers.',
    'a 10 K race',
    'It cost 5 m euros.',
    'on 5m/year',
    'I got 2 C grades.',
  ],
  refuses: ({ lone, typed, after, inEnglish }) =>
    inEnglish &&
    ((/^[KmCF]$/.test(lone) && COUNTED.test(after)) ||
      (lone === 'K' && /^\s(run|race)/.test(after)) ||
      /\dm(\/| per )(y|mo|ann)/.test(typed)),
};

export const ordinalSign: Guard = {
  examples: ['the 1º prize'],
  refuses: ({ lone, typed }) => lone === '°' && typed.includes('º'),
};
