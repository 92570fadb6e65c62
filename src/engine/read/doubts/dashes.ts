// One key types the minus, the range's dash, the hyphen and the sign of a power.
import { isDivision, isNegative, type Factor, type Quantity } from '../../quantity/model.js';
import { isMixed } from '../../quantity/series.js';
import { cursorAfter, typedBetween, typedIn } from '../cursor.js';
import {
  areKin,
  dimensionIn,
  isCustomary,
  isEveryday,
  isWhole,
  roughSizeOf,
  mantissaOf,
} from '../measures.js';
import { across, findInPairs, type Doubt } from './doubt.js';

export const minusOrRange: Doubt = {
  code: 'ambiguous-number',
  find({ part, previous, input }) {
    if (part.joint || !previous || part.values[0]?.numeral.sign !== '-') return undefined;
    const [before, after] = [previous.unit[0], part.unit[0]];
    const isSameUnit = after?.unit && before?.unit === after.unit && before.prefix === after.prefix;
    // `+5 V -5 V` names two rails.
    if (!isSameUnit || !previous.values[0] || previous.values[0].numeral.sign === '+') return undefined;
    const range = `${typedIn(input, previous.span!)} to ${typedIn(input, part.span!).slice(1)}`;
    return {
      span: across(previous, part),
      cause: 'has a minus that could be a dash',
      cures: [`write ${range}`, 'add a comma'],
    };
  },
};

export const twoHyphens: Doubt = {
  code: 'ambiguous-number',
  find({ part, previous, input }) {
    const before = part.joint === 'range' ? previous!.values.slice(-1) : [];
    return findInPairs([...before, ...part.values], ({ numeral: left }, { numeral: right }) => {
      if (right.sign || left.sign || left.exponent || mantissaOf(left) < mantissaOf(right)) return undefined;
      if (!typedBetween(input, left.span!, right.span!).endsWith('--')) return undefined;
      if (before.length > 0 && previous!.unit[0]?.prefix !== part.unit[0]?.prefix) return undefined;
      const [from, to] = [typedIn(input, left.span!), typedIn(input, right.span!)];
      const cause = 'may hold a dash and a minus';
      return { span: across(left, right), cause, cures: [`write ${from} to -${to}, or ${from} to ${to}`] };
    });
  },
};

export const subtraction: Doubt = {
  code: 'ambiguous-number',
  find({ part: { values }, input }) {
    return findInPairs(values, ({ numeral: left }, { numeral: right }) => {
      if (!left.power || right.whole !== '1' || right.point || right.exponent || right.power)
        return undefined;
      if (typedBetween(input, left.span!, right.span!).trim() !== '-') return undefined;
      return {
        span: across(left, right),
        cause: 'is read as a range, not as a subtraction',
        cures: ['write the result'],
      };
    });
  },
};

export const mixedAsRange: Doubt = {
  code: 'ambiguous-number',
  find({ part: { values }, input }) {
    return findInPairs(values, (whole, { joint, numeral }, next) => {
      if (joint !== 'range' || whole.joint || !isWhole(whole.numeral) || mantissaOf(whole.numeral) === 0)
        return undefined;
      const under = next?.joint === '/' ? next.numeral : undefined;
      const isProper = under
        ? mantissaOf(numeral) < mantissaOf(under) && mantissaOf(under) <= 8
        : numeral.whole === '' && numeral.tail;
      if (!isProper || typedBetween(input, whole.numeral.span!, numeral.span!).trim() !== '-')
        return undefined;
      const cause = 'is read as a range that falls, but may be one number';
      return {
        span: across(whole.numeral, under ?? numeral),
        cause,
        cures: [
          `write ${whole.numeral.whole} ${typedIn(input, across(numeral, under ?? numeral))}`,
          'use “to”',
        ],
      };
    });
  },
};

export const rangeAsExponent: Doubt = {
  code: 'ambiguous-number',
  find({ part: { values }, input }) {
    const { whole, point, exponent, span } = values.at(-1)?.numeral ?? {};
    // A count is whole, and its range rises.
    if (!span || point || !exponent || !(Number(exponent) < -10 && Number(exponent) >= -60)) return undefined;
    if (!/^\d+ ?[xX] ?10\p{Pd}\d+$/u.test(typedIn(input, span))) return undefined;
    return {
      span,
      cause: 'is read as a power of ten, but could hold a range',
      cures: [`write ${whole}e${exponent}, or ${whole} x 10 to ${exponent.slice(1)}`],
    };
  },
};

export const rangeAsPower: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit }, input }) {
    // Few units open with their only negative power.
    const index = unit.findIndex(isNegative);
    const [raised, next] = [unit[index], unit[index + 1]];
    if (values.length === 0 || !raised?.hasBarePower || !next || next.operator || !unit[0]!.span)
      return undefined;
    const isQuotient = unit.slice(1, index + 1).every(({ operator }) => isDivision(operator));
    const span = across(unit[0]!, unit.at(-1)!.span ? unit.at(-1)! : raised);
    if (!isQuotient || unit.slice(index + 1).some(isNegative) || unit[0]!.operator) return undefined;
    const [power, range] = ['^-', ' to '].map((sign) =>
      typedIn(input, span).replace(/[\p{Pd}−](?=\d)/u, sign),
    );
    return {
      span,
      cause: 'is read with a power, but could be a range',
      cures: [`write ${power} or ${range}`],
    };
  },
};

const isPlainMeasure = ({ unit }: Quantity): boolean =>
  unit.length === 1 && !unit[0]!.power && isEveryday(unit[0]);

/** Roughly. Between the two scales of temperature, or a cup and milliliters, a dash seldom means anything else. */
function areOneAmount(left: Quantity, right: Quantity): boolean {
  const [a, b] = [left.unit[0]!, right.unit[0]!];
  const sizeIn = ({ values }: Quantity, factor: Factor): number =>
    mantissaOf(values[0]!.numeral) * roughSizeOf(factor) ** Number(factor.power ?? 1);
  const ratio = sizeIn(left, a) / sizeIn(right, b);
  const arePlain = [left, right].every(({ values, joint }) => values.length === 1 && !isMixed(joint));
  const areInBothSystems = isCustomary(a) !== isCustomary(b);
  if (!arePlain || Number.isNaN(ratio) || a.unit?.offset) return areInBothSystems;
  return areInBothSystems && Math.abs(ratio - 1) < 0.15;
}

export const restatedAsRange: Doubt = {
  code: 'ambiguous-number',
  find({ part, previous, input }) {
    const [left, right] = [previous?.unit[0], part.unit[0]];
    if (part.joint !== 'range' || !left?.unit || !right?.unit || left.ambiguity || right.ambiguity)
      return undefined;
    const sign = cursorAfter(input, previous!.span!).peek();
    // Weather bulletins part everything with an ellipsis.
    const isInBulletin = ['..', '…'].includes(sign.text) && isCustomary(left) !== isCustomary(right);
    const areUnlike = [previous!, part].every(isPlainMeasure) && !areKin(left, right);
    const isRestated =
      sign.text === '-' &&
      (areUnlike || (dimensionIn(left) === dimensionIn(right) && areOneAmount(previous!, part)));
    if (!isInBulletin && !isRestated) return undefined;
    return {
      span: sign,
      cause: 'is likelier to join one amount given twice than a range',
      cures: ['write “to” or brackets'],
    };
  },
};
