// Numbers that the grammar joins or gives a unit, and that prose means otherwise.
import { isEveryday, isWhole, LENGTH, measures, SPEED } from '../../../read/measures.js';
import { endsInLabel, isYear, sizeOfValue } from '../labels.js';
import { LETTER } from './clues.js';
import type { Guard } from './guard.js';

export const label: Guard = {
  examples: ['See section 12 g of the lease.', 'Follow route 66 N.', 'as in Fig. 3A/B'],
  // After such a word, a longer unit still is one: `a flat 10 km`.
  refuses: ({ before, typed }) => /^[\d.]+\s?\p{L}(\/\p{Lu})?$/u.test(typed) && endsInLabel(before),
};

export const year: Guard = {
  examples: [
    'Since 1998 miles of hedge have vanished.',
    'By 2000 acres were cheap.',
    'In 2004 HP, too, grew.',
  ],
  refuses({ before, after, lone, factor, first: { values } }) {
    const mayBeWord = factor.symbol === undefined || /^(\p{L}|[A-Z]+)$/u.test(lone);
    const followsTimeWord = /\b(in|since|by|until|till|before|after|during|year)\s+$/i.test(before);
    if (!mayBeWord || !isYear(values[0]!)) return false;
    // In Russian, г is a gram and г. a year.
    if (lone === 'г' && after.startsWith('.')) return true;
    return sizeOfValue(values[0]!) % 50 !== 0 || (followsTimeWord && factor.symbol === undefined);
  },
};

export const code: Guard = {
  examples: ['agent 007 m', 'an 802.11g router', 'the star numbered 188753 A.'],
  refuses: ({ typed, lone }) => (LETTER.test(lone) && /^\d{5}/.test(typed)) || /^(0\d|802\.1)/.test(typed),
};

export const twoNumbers: Guard = {
  examples: ['On the 5 200 km were run.', 'Makes 6\n1/2 lb butter'],
  // English seldom parts thousands with a plain space, and no language with a new line.
  refuses: ({ typed, inEnglish }) =>
    /\d\s*\n\s*[-\d¼-¾⅐-⅞]/.test(typed) || (inEnglish && /(^|[^\d.])\d+ (?!0)\d{3}/.test(typed)),
};

export const twoClauses: Guard = {
  examples: ['He is 45 and 180 cm tall.'],
  refuses({ before, inEnglish, first: { values } }) {
    const [left, right, third] = values;
    if (right?.joint !== 'and' || third || !isWhole(left!.numeral) || right.hyphenatedJoint) return false;
    if (!inEnglish) return sizeOfValue(left!) > sizeOfValue(right);
    return !/(\b(between|of|at|in|to|for|with|were|are|the|about)\s+|[(=~∼]\s*)$/i.test(before);
  },
};

export const fractionAfterAnd: Guard = {
  examples: ['1 and 3/4 lb'],
  // The reader would take it for a list.
  refuses: ({ first: { values } }) =>
    values[1]?.joint === 'and' &&
    isWhole(values[0]!.numeral) &&
    (values[2]?.joint === '/' || !values[1].numeral.whole),
};

export const timeOfDay: Guard = {
  settings: { sourceLang: 'fr' },
  examples: ['Il part à 10:30 h.', 'Il part à 14 h.'],
  refuses: ({ first: { values, unit }, factor, inEnglish }) =>
    unit.length === 1 &&
    (values.some(({ joint }) => joint === ':') || (!inEnglish && factor.unit?.name === 'hour')),
};

const PACKAGE = /^\.?\s+(can|tin|jar|pack|pkg|box|bag|bottle|container|carton|block|tub)/i;

export const countBeforeDash: Guard = {
  examples: ['2 - 8 oz packages', '1-14 oz can', 'cutlets (1 ~ 150g)'],
  refuses({ after, typed, first: { values } }) {
    const [count, amount] = values.map(sizeOfValue);
    if (values[1]?.joint !== 'range' || !isWhole(values[0]!.numeral) || count! < 1 || count! > 4)
      return false;
    return PACKAGE.test(after) || (/^\d [-–~] /.test(typed) && amount! > 20 * count!);
  },
};

export const fallingRange: Guard = {
  examples: ['1 - 3/16 lb', 'They won 3-1 miles from home.'],
  refuses({ typed, first: { values } }) {
    const [from, to, under] = values;
    if (to?.joint !== 'range' || !/^[\d.,]+ ?[-–]/.test(typed) || to.numeral.exponent) return false;
    return (
      sizeOfValue(to) / (under?.joint === '/' ? sizeOfValue(under) : 1) + (to.numeral.tail ? 1 : 0) <
      sizeOfValue(from!)
    );
  },
};

const DENOMINATORS = [2, 3, 4, 5, 6, 8, 10, 12, 16, 32, 64];

export const noFraction: Guard = {
  examples: ['mark 6/180 °C', 'a motion of 270/9 mph', '1.25/4 tsp'],
  // Other units have pairs: `120/80 mmHg`, `110/220 V`.
  refuses: ({ first: { values }, factor }) =>
    (isEveryday(factor) || measures(factor, 'temperature', SPEED)) &&
    values.some((under, index) => {
      const over = values[index - 1]!;
      if (under.joint !== '/') return false;
      return (
        over.numeral.point !== '' ||
        !DENOMINATORS.includes(sizeOfValue(under)) ||
        sizeOfValue(over) >= sizeOfValue(under)
      );
    }),
};

export const footnoteAsPower: Guard = {
  examples: ['It weighs 5 kg².'],
  refuses: ({ parts }) =>
    parts.some(({ unit: [factor, more] }) => {
      if (more || !factor?.power || factor.suffix || factor.power.startsWith('-')) return false;
      return !measures(factor, LENGTH) || !['2', '3'].includes(factor.power);
    }),
};
