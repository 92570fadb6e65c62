// What prose puts after a unit, where the grammar expects a factor or a qualifier.
import { isNegative, type Factor, type Quantity, type Span } from '../../quantity/model.js';
import { cursorAfter, isWord, typedIn, type Input } from '../cursor.js';
import {
  dimensionIn,
  dimensionOfAll,
  isCustomary,
  isEveryday,
  LENGTH,
  measures,
  typedSymbolOf,
  VOLUME,
} from '../measures.js';
import { findInPairs, type Doubt } from './doubt.js';

/** The brackets of a factor, if a space stands before them. */
function spacedBracketsOf({ span }: Factor, { tokens }: Input): Span | undefined {
  const own = span ? tokens.filter(({ start, end }) => start >= span.start && end <= span.end) : [];
  const open = own.find(({ text }) => text === '(');
  const close = own.findLast(({ text }) => text === ')');
  return open?.spaced && close ? { start: open.start, end: close.end } : undefined;
}

export const unitInBrackets: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit }, input }) {
    // Under a power or after an operator, the brackets are there to multiply.
    const group = unit.slice(1).find(({ group, operator, power }) => group && !operator && !power);
    const span = group && spacedBracketsOf(group, input);
    return (
      span && {
        span,
        cause: 'is likelier a remark than a factor',
        cures: ['move it outside', 'put * before it'],
      }
    );
  },
};

export const symbolInBrackets: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit }, input }) {
    const index = unit.findIndex(({ qualifier }) => qualifier !== undefined);
    if (index < 0) return undefined;
    const [, symbol = '', power] = /^(.+?)(\d)?$/.exec(unit[index]!.qualifier!) ?? [];
    const named = input.context.vocabulary.findUnit(symbol);
    const dimension = named && dimensionOfAll([{ unit: named.unit, power }]);
    if (dimension === undefined || dimension !== dimensionOfAll(unit.slice(0, index + 1))) return undefined;
    const span = spacedBracketsOf(unit[index]!, input);
    return (
      span && {
        span,
        cause: 'is another unit for the same thing, not a qualifier',
        cures: ['move it outside'],
      }
    );
  },
};

/** The factors of a number's unit, if they are two with no operator between them. */
const pairIn = ({ values, unit }: Quantity): Factor[] =>
  values.length > 0 && unit.length === 2 && !unit[1]!.operator ? unit : [];

const isBareName = ({ symbol, power, operator }: Factor): boolean =>
  symbol === undefined && !power && !operator;

export const nounAfterAdjective: Doubt = {
  code: 'ambiguous-unit',
  find({ part }) {
    const [adjective, noun] = pairIn(part);
    if (!adjective || !noun?.span || !isBareName(adjective) || !isBareName(noun) || !isEveryday(noun))
      return undefined;
    const isPace = adjective.unit?.name === 'minute' && measures(noun, LENGTH);
    const isAlike = adjective.unit !== noun.unit && dimensionIn(adjective) === dimensionIn(noun);
    if (!isPace && !isAlike) return undefined;
    return {
      span: noun.span,
      cause: 'is likelier a noun than a factor',
      cures: ['move it outside', 'put * before it'],
    };
  },
};

export const minimumAsMinute: Doubt = {
  code: 'ambiguous-unit',
  find({ part, input }) {
    const [limited, word] = pairIn(part);
    if (!limited || !word?.span || !/^min$/i.test(typedIn(input, word.span))) return undefined;
    // Amperes, watts and doses are multiplied by minutes.
    if (!measures(limited, LENGTH) && !['volt', 'ohm'].includes(limited.unit?.name ?? '')) return undefined;
    return {
      span: word.span,
      cause: 'may be a minimum',
      cures: ['put ≥ before the number, or * or / before the minutes'],
    };
  },
};

export const degreesTwice: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit } }) {
    return findInPairs(unit, (scale, { unit: word, symbol, operator, span }) => {
      const isScale = scale.unit?.offset !== undefined || ['C', 'F'].includes(typedSymbolOf(scale) ?? '');
      if (!isScale || word?.name !== 'degree' || symbol || operator || !span) return undefined;
      return { span, cause: 'is no angle here', cures: ['write °C or °F alone'] };
    });
  },
};

export const shapeAsPower: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit }, input }) {
    const [factor, more] = unit;
    if (values.length === 0 || more || !factor?.suffix || !factor.span) return undefined;
    const word = cursorAfter(input, factor.span).peek(-1);
    // Ten miles square are a hundred square miles. ConTeXt's `3 meter square` is an area.
    const isSide = isWord(word, 'square') && (isCustomary(factor) || typedSymbolOf(factor) === 'cm');
    const isCut = isWord(word, 'squares') || (isWord(word, 'cubed') && measures(factor, 'mass', VOLUME));
    if (!isSide && !isCut) return undefined;
    return {
      span: word,
      cause: 'is likelier a shape than a power',
      cures: ['move it outside', 'write the power with ^'],
    };
  },
};

export const requestToConvert: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit }, input }) {
    return findInPairs(unit, (before, word, after) => {
      if (!after || after.operator || word.operator || isNegative(after) || !word.span) return undefined;
      if (typedIn(input, word.span) !== 'in') return undefined;
      // `lbf in s²` is a moment of inertia.
      const isMoment = /^(pound|ounce)/.test(before.unit?.name ?? '') && measures(after, 'time');
      const cause = 'is likelier a word than inches';
      return isMoment
        ? undefined
        : {
            span: word.span,
            cause,
            cures: [{ text: 'to convert, give the second unit as to', needs: 'to' }],
          };
    });
  },
};
