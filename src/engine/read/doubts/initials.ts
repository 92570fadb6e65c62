// Letters and digits that spell a unit by chance, in a name or a code.
import { isDivision, isNegative } from '../../quantity/model.js';
import { typedIn } from '../cursor.js';
import { isWhole, LENGTH, measures, mantissaOf } from '../measures.js';
import { across, findInPairs, type Doubt } from './doubt.js';

/** What heads a column: joules or volts over anything, or anything over one of the usual divisors. */
const USUAL_QUOTIENT = /^(?:[JVtmg]\/.|[^n]\/[smhdglLKW]|[CA]\/V|W\/A)$/;

export const slashedAbbreviation: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit }, input }) {
    if (input.isUnitOnly) return undefined;
    return findInPairs(unit, (left, right) => {
      if (!left.span || !right.span || !isDivision(right.operator)) return undefined;
      const span = across(left, right);
      const typed = typedIn(input, span);
      const isAlone =
        values.length === 0 && left === unit[0] && /^(?:[a-z]\/[a-z]|[A-Z]\/[A-Z])$/.test(typed);
      const isInitials = isAlone ? !USUAL_QUOTIENT.test(typed) : /^(?:A\/C|a\/c|n\/a)$/.test(typed);
      const cause = 'is likelier an abbreviation than a quotient';
      return isInitials ? { span, cause, cures: ['move it outside', 'spell out its units'] } : undefined;
    });
  },
};

export const nameAsPower: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit }, input }) {
    const [factor, more] = unit;
    if (values.length > 0 || more || input.isUnitOnly || !factor?.hasBarePower || isNegative(factor))
      return undefined;
    const typed = typedIn(input, factor.span!);
    if (!/^[A-Z]\d$/.test(typed) && (Number(factor.power) < 4 || measures(factor, LENGTH))) return undefined;
    return {
      span: factor.span!,
      cause: 'is likelier a name than a power',
      cures: ['move it outside', `write ${typed.slice(0, -1)}^${factor.power}`],
    };
  },
};

/** No screw that is named by a fraction is coarser. */
const FEWEST_THREADS = 4;

export const thread: Doubt = {
  code: 'ambiguous-number',
  find({ part: { values, unit }, input }) {
    return findInPairs(values, (diameter, { joint, numeral }, next) => {
      const isFraction =
        diameter.joint === '/' ? /^(2|4|8|16|32)$/.test(diameter.numeral.whole) : diameter.numeral.tail;
      if (!isFraction || joint !== 'range' || !isWhole(numeral) || mantissaOf(numeral) < FEWEST_THREADS)
        return undefined;
      // With a unit of its own, it ends a range.
      if (next ? next.joint !== 'by' && next.joint !== 'times' : unit.length > 0) return undefined;
      const span = across(values[0]!.numeral, numeral);
      if (input.digitsOnly || !/\S\p{Pd}\d+$/u.test(typedIn(input, span))) return undefined;
      return { span, cause: 'is likelier a thread than a range', cures: ['move it outside', 'write “to”'] };
    });
  },
};
