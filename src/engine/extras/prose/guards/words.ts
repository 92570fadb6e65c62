// Words that are safe as a rule, and in some sentences are something else.
import { areKin, isEveryday, measures } from '../../../read/measures.js';
import { isSafeBySubject } from '../safe.js';
import { isLength, sizeOf } from './clues.js';
import type { Guard } from './guard.js';

export const preposition: Guard = {
  examples: ['He gets up at 5 in the morning.', 'There were 5 in high school.', 'a 2in 1 laptop'],
  refuses(candidate) {
    const { lone, after, first, typed } = candidate;
    if (lone !== 'in') return false;
    if (!first.apart) return /^\s\d/.test(after);
    const isClosed = typed.endsWith('.') || /^(\.?\)|\. [a-z])/.test(after);
    const hasNounAfter = /^ \w+ (?!(and|by|or|at|with|x|from|in|on)\b)[a-z]/.test(after);
    return !isClosed && (!isLength(candidate) || hasNounAfter);
  },
};

export const shortWord: Guard = {
  examples: ['They gave 5 us a lift.', 'It was 3 v 2.', 'At 5 A man came.'],
  refuses: ({ lone, after, first }) =>
    first.apart === true &&
    (['us', 'v', 'n'].includes(lone) || (/^[AАВС]$/.test(lone) && /^\s+\p{L}/u.test(after))),
};

export const beforeNoun: Guard = {
  examples: ['They bought 4 bar stools.', 'Add 0.1 N sodium hydroxide.'],
  refuses: ({ lone, after, factor, input }) =>
    ['bar', 'HP', 'M', 'N'].includes(lone) &&
    !isSafeBySubject(factor, input) &&
    /^\s(?!(and|for|with|was|were|the|from|when|which|while|pressure|force|load|motor|engine)\b)[a-z]{3}/.test(
      after,
    ),
};

export const title: Guard = {
  examples: ['She starred in 21 Grams.'],
  refuses: ({ lone, factor, inEnglish, input }) =>
    inEnglish &&
    input.context.settings.subject === undefined &&
    factor.symbol === undefined &&
    isEveryday(factor) &&
    /^[A-Z][a-z]{3}/.test(lone),
};

export const money: Guard = {
  examples: ['The ticket cost 20 pounds.', 'They gave 5 million pounds of aid.'],
  refuses(candidate) {
    const { before, after, parts, first, factor, input } = candidate;
    if (factor.unit?.name !== 'pound' || parts.length > 1 || /lb/i.test(candidate.typed)) return false;
    if (isSafeBySubject(factor, input) || first.unit[1]?.unit?.name === 'foot') return false;
    if (/\bweigh[^.;]*$/i.test(before) || /^\s(heavier|lighter|overweight|in weight)/.test(after))
      return false;
    if (first.largeCount || /^\s(sterling|note|coin)/.test(after)) return true;
    const isAmountOf = /^\sof\s/.test(after) && sizeOf(candidate) < 1000;
    return !isAmountOf && input.context.sourceLanguage?.tag !== 'en-us';
  },
};

export const slashAsOr: Guard = {
  examples: ['2 quart/liter', '1 clove/teaspoon'],
  refuses({ first: { unit } }) {
    const [above, below] = unit;
    if (below?.operator?.name !== 'solidus' || below.symbol !== undefined || !isEveryday(below)) return false;
    return areKin(above, below) || (above!.unit?.staysWord === true && !measures(below, 'time'));
  },
};

export const inchesOfMercury: Guard = {
  examples: ['The barometer read 29.92 inches.'],
  refuses: ({ typed, before, factor }) =>
    factor.unit?.name === 'inch' &&
    /^(2[7-9]|3[01])\.\d\d\b/.test(typed) &&
    /mb|bar|hPa|pressure/i.test(before),
};
