import { isDivision, isNegative } from '../../quantity/model.js';
import { spellsAnotherUnit } from '../../vocabulary/index.js';
import { cursorAfter, isInteger, typedBetween, typedIn } from '../cursor.js';
import { isClockTime, isWhole, LENGTH, measures, typedSymbolOf, VOLUME } from '../measures.js';
import { across, findInPairs, type Doubt } from './doubt.js';

/** What a letter in the place of the decimal mark stands for. */
const CODE_LETTERS = new Map(
  Object.entries({ R: 'Ω', k: 'kΩ', K: 'kΩ', M: 'MΩ', p: 'pF', n: 'nF', u: 'µF', µ: 'µF', V: 'V', A: 'A' }),
);

export const componentCode: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, apart }, input }) {
    if (apart || values.length === 0) return undefined;
    const { numeral } = values.at(-1)!;
    const cursor = cursorAfter(input, numeral.span!);
    const [letter, digits, after] = [cursor.next(), cursor.next(), cursor.next()];
    if (!/^[a-zµ]$/i.test(letter.text) || digits.spaced || !isInteger(digits)) return undefined;
    // With any other letter, a low digit is a power: 5m2.
    const unit = CODE_LETTERS.get(letter.text) ?? (/^[5-9]$/.test(digits.text) ? letter.text : undefined);
    if (!unit || !isWhole(numeral) || (after.kind === 'word' && !after.spaced)) return undefined;
    const span = { start: numeral.span!.start, end: digits.end };
    return { span, cause: 'is component code', cures: [`write ${numeral.whole}.${digits.text} ${unit}`] };
  },
};

export const hexadecimal: Doubt = {
  code: 'ambiguous-number',
  find({ part: { values, span }, input }) {
    if (values.length < 2 || !/^0[xX]\d/.test(typedIn(input, span!))) return undefined;
    return { span: span!, cause: 'is hexadecimal', cures: ['write it in decimal', 'move it outside'] };
  },
};

export const dateOrCode: Doubt = {
  code: 'ambiguous-number',
  find({ part: { values, unit, span }, input }) {
    if (unit.length > 0 || !values.some(({ joint }) => joint === 'chain')) return undefined;
    if (!/^\d+(-\d+)+$/.test(typedIn(input, span!))) return undefined;
    return {
      span: span!,
      cause: 'looks like a date or a code',
      cures: ['move it outside', 'list its numbers with commas'],
    };
  },
};

export const ordinal: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit, apart, span }, next }) {
    if (apart || unit[0]?.symbol !== 'st' || next?.joint === 'mixed') return undefined;
    const whole = values.at(-1)?.numeral.whole ?? '';
    if (!whole.endsWith('1') || whole.endsWith('11')) return undefined;
    return { span: span!, cause: 'is an ordinal', cures: ['move it outside', `write ${whole} stone`] };
  },
};

export const dottedAbbreviation: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit }, input: { source } }) {
    for (const { span } of unit) {
      if (!span || source[span.start + 1] !== '.') continue;
      const letters = /^(([a-z]\.){2,}|([A-Z]\.){2,})(?!\p{L})/u.exec(source.slice(span.start))?.[0];
      if (!letters) continue;
      const cause = 'is an abbreviation, not a product of units';
      return {
        span: { start: span.start, end: span.start + letters.length },
        cause,
        cures: ['move it outside'],
      };
    }
    return undefined;
  },
};

export const timeOfDay: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit, apart } }) {
    const last = values.at(-1);
    if (!last || !['am', 'pm'].includes(typedSymbolOf(unit[0]) ?? '')) return undefined;
    const isDotted = !apart && unit.length === 1 && last.numeral.point !== '' && isClockTime(last);
    if (last.joint !== ':' && !isDotted) return undefined;
    return { span: unit[0]!.span!, cause: 'marks a time of day, not a length', cures: ['move it outside'] };
  },
};

export const decade: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit, span }, input }) {
    if (unit.length !== 1 || typedSymbolOf(unit[0]) !== 's' || values.length === 0) return undefined;
    const year = typedIn(input, values.at(-1)!.numeral.span!);
    if (!/^(1[5-9]|20)\d0$/.test(year)) return undefined;
    return {
      span: span!,
      cause: 'is likelier years than seconds',
      cures: ['move it outside', `write ${year} s`],
    };
  },
};

export const heightAsPower: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit, adjective, span } }) {
    const [factor] = unit;
    if (!adjective || factor?.unit?.name !== 'foot' || !factor.hasBarePower || !isNegative(factor))
      return undefined;
    return {
      span: span!,
      cause: 'is a height, not a power',
      cures: [`write ${factor.power!.slice(1)} in after the feet`],
    };
  },
};

export const litersTimes: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit, span }, input }) {
    if (unit[0]?.symbol !== 'lx' || !unit[0].hasBarePower || isNegative(unit[0])) return undefined;
    const cure = typedIn(input, span!).replace('lx', 'l x ');
    return {
      span: span!,
      cause: 'is likelier liters times a count than a power of lux',
      cures: [`write ${cure}`],
    };
  },
};

export const prefixForUnit: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit, apart }, input }) {
    const span = !apart && values.length > 0 && unit.length === 1 ? unit[0]!.span : undefined;
    const letter = span && typedIn(input, span);
    if (!span || (letter !== 'n' && letter !== 'u')) return undefined;
    return { span, cause: 'is likelier a prefix than a unit', cures: [`add the unit, as in ${letter}F`] };
  },
};

export const nanoOrNewton: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit }, input }) {
    const first = unit[0];
    if (first?.prefix?.name !== 'nano' || !first.span || !/^n \p{L}$/u.test(typedIn(input, first.span)))
      return undefined;
    return {
      span: first.span,
      cause: 'could start with nano or with newtons',
      cures: [`write ${typedSymbolOf(first)} or N ${first.symbol}`],
    };
  },
};

export const prefixApart: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit } }) {
    const [first, second] = unit;
    if (!first?.span) return undefined;
    const letter = typedSymbolOf(first) ?? '';
    if (!['K', 'M', 'G'].includes(letter) || first.power || !second || second.operator || second.prefix)
      return undefined;
    if (!['ohm', 'hertz', 'byte'].includes(second.unit?.name ?? '') || second.power) return undefined;
    const meant = letter.replace('K', 'k') + second.unit!.symbol;
    return { span: first.span, cause: 'is likelier a prefix than a unit', cures: [`write ${meant}`] };
  },
};

const LARGE_COUNTS = new Map(Object.entries({ K: 'thousand', M: 'million', G: 'billion', B: 'billion' }));

export const letterForLargeCount: Doubt = {
  code: 'unknown-word',
  allows: 'rewriting',
  find({ part: { values, unit, apart } }) {
    const [first, second] = unit;
    const word = apart || values.length === 0 ? undefined : LARGE_COUNTS.get(typedSymbolOf(first) ?? '');
    // `5K min-1` does hold kelvins.
    if (!word || first!.power || !second || second.operator || unit.some(isNegative)) return undefined;
    return { span: first!.span!, cause: 'is likelier a large count than a unit', cures: [`write ${word}`] };
  },
};

export const millionAsMeter: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit, apart } }) {
    const [first, second] = unit;
    if (values.length === 0 || typedSymbolOf(first) !== 'm' || first!.power || !second || second.operator)
      return undefined;
    // `2 m kg` is a product.
    if ((apart && second.symbol !== undefined) || unit.some(isNegative)) return undefined;
    const isGoods =
      measures(second, 'mass', VOLUME, 'length^2') || (measures(second, LENGTH) && second.power);
    return isGoods
      ? { span: first!.span!, cause: 'is likelier a large count than meters', cures: ['write million'] }
      : undefined;
  },
};

export const variable: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit }, input }) {
    const span = values.length === 0 && unit[0]?.qualifier ? unit[0].span : undefined;
    if (!span || !/^[nv]_/.test(typedIn(input, span))) return undefined;
    return { span, cause: 'is likelier a variable than a unit', cures: ['move it outside'] };
  },
};

const SIDES = ['L', 'W', 'H'];

export const sidesOfBox: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit }, input }) {
    const factors = unit.at(-1)?.group ?? unit;
    return findInPairs(factors, (left, right) => {
      if (!SIDES.includes(typedSymbolOf(left) ?? '') || isDivision(right.operator) || !right.span)
        return undefined;
      if (!/[x×]/i.test(typedBetween(input, left.span!, right.span))) return undefined;
      return {
        span: across(left, factors.at(-1)!),
        cause: 'names the sides, not units',
        cures: ['move it outside'],
      };
    });
  },
};

export const normalCubicMeter: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit } }) {
    const span = unit.find((factor) => factor.power === '3' && typedSymbolOf(factor) === 'Nm')?.span;
    return (
      span && {
        span,
        cause: 'is likelier a normal cubic meter than a torque',
        cures: ['write m^3 and name the conditions outside'],
      }
    );
  },
};

export const anotherUnitsSymbol: Doubt = {
  code: 'ambiguous-unit',
  find({ part, input }) {
    for (const { prefix, unit, symbol, span } of part.unit) {
      const other = prefix && unit && spellsAnotherUnit({ prefix, unit, symbol }, input.context.vocabulary);
      if (!other || !span) continue;
      const shown = prefix.symbol + (symbol ?? unit.symbol);
      const name = other.unit.names?.one ?? other.unit.name;
      return {
        span,
        cause: `would be ${shown}, the symbol of the ${name}`,
        cures: ['use a power of ten for the prefix'],
      };
    }
    return undefined;
  },
};

export const secondAsPlural: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { unit }, input }) {
    for (const factor of unit) {
      const symbol = isNegative(factor) && factor.prefix && factor.span && typedSymbolOf(factor);
      if (!symbol || !typedIn(input, factor.span!).toLowerCase().startsWith(`${symbol.toLowerCase()}s`))
        continue;
      return { span: factor.span!, cause: 'has lost a space', cures: [`write ${symbol} s${factor.power}`] };
    }
    return undefined;
  },
};
