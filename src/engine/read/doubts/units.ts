import { findPack } from '../../language/packs.js';
import { factorsIn, findFactor, isDivision, isNegative, type Factor } from '../../quantity/model.js';
import { lowerDigits } from '../../support/lowered.js';
import { isDescriptive } from '../../vocabulary/index.js';
import { cursorAfter, typedIn, type Input } from '../cursor.js';
import { LENGTH, measures, typedSymbolOf } from '../measures.js';
import { converts, findInPairs, type Doubt } from './doubt.js';

export const exponentAsUnit: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit, apart }, input }) {
    const { hasBarePower, power = '', span } = unit[0] ?? {};
    const letter = hasBarePower && !apart && values.length > 0 ? typedSymbolOf(unit[0]) : undefined;
    if (!span || !letter || !['d', 'D', 'e', 'E'].includes(letter)) return undefined;
    const number = typedIn(input, values.at(-1)!.numeral.span!);
    return {
      span,
      cause: 'is read as a unit, but may be an exponent',
      cures: [`write ${number}e${power}, or ${letter}^${power}`],
    };
  },
};

export const unlikelyPower: Doubt = {
  code: 'ambiguous-unit',
  find({ part: { values, unit, apart } }) {
    const [factor] = unit;
    if (unit.length !== 1 || values.length === 0 || !factor?.hasBarePower) return undefined;
    const { power = '', span } = factor;
    const symbol = typedSymbolOf(factor) ?? factor.unit?.symbol ?? '';
    if (!apart && /^[de]$/i.test(symbol)) return undefined;
    if (Number(power) > (measures(factor, LENGTH) ? -5 : -3)) return undefined;
    return {
      span: span!,
      cause: 'is read as a power that is seldom meant',
      cures: [`write ${symbol}^${power}, or ${symbol} to ${power.slice(1)} ${symbol}`],
    };
  },
};

/** Two symbols that are often run together, so that a power on the second seems to cover both. */
const RUN_TOGETHER = /^([mJVNWA]s|Nm)$/;

function isRunTogether(factor: Factor, next: Factor | undefined, input: Input): boolean {
  if ((factor.power !== '-1' && factor.power !== '-2') || isDivision(factor.operator) || !factor.span)
    return false;
  // `inverse ms` and `ms-1 ms-1` are meant as they stand.
  if (factor.suffix) return false;
  if (next?.unit?.name === 'second' && !next.operator) return false;
  return RUN_TOGETHER.test(typedSymbolOf(factor) ?? '') || /^m sec/.test(typedIn(input, factor.span));
}

export const missingSpace: Doubt = {
  code: 'ambiguous-unit',
  find({ part, input }) {
    const factors = factorsIn(part.unit);
    for (let index = 0; index < factors.length; index++) {
      const factor = factors[index]!;
      const isConductivity = index === 1 && factors[0]!.symbol === 'W' && typedSymbolOf(factor) === 'mK';
      if (isConductivity && !factor.power) {
        return {
          span: factor.span!,
          cause: 'is read as millikelvins',
          cures: ['write m K for meter kelvins'],
        };
      }
      if (!isRunTogether(factor, factors[index + 1], input)) continue;
      const [first, second] = typedSymbolOf(factor) ?? 'ms';
      return {
        span: factor.span!,
        cause: 'has a power that is read as covering both letters',
        cures: [
          `write ${first} ${second}${factor.power} or /${first}${second}${factor.power === '-2' ? '^2' : ''}`,
        ],
      };
    }
    return undefined;
  },
};

export const degreeWithoutSign: Doubt = {
  code: 'ambiguous-unit',
  find({ part }) {
    if (!part.unit.some(({ operator }) => isDivision(operator))) return undefined;
    return findInPairs(factorsIn(part.unit).slice(1), (mass, factor) => {
      const letter = typedSymbolOf(factor);
      if ((letter !== 'C' && letter !== 'F') || mass.unit?.name !== 'gram' || isDivision(factor.operator))
        return undefined;
      return {
        span: factor.span!,
        cause: 'is likelier a degree than an electrical unit',
        cures: [`write °${letter}`],
      };
    });
  },
};

export const asteriskAfterSolidus: Doubt = {
  code: 'ambiguous-unit',
  allows: 'rewriting',
  mattersUnder: (settings) => converts(settings) || settings.per !== undefined,
  find({ part, input }) {
    const span = findFactor(part.unit, ({ mayMultiply }) => mayMultiply === true)?.span;
    if (!span) return undefined;
    return {
      span,
      cause: 'is multiplied after a solidus, which programs and printers read differently',
      cures: [`put ${typedIn(input, span)} before the solidus`, 'bracket the divisor'],
    };
  },
};

export const flatFormula: Doubt = {
  code: 'unknown-word',
  allows: 'all',
  find({ part: { unit } }) {
    const index = unit.findIndex(({ substance }) => substance !== undefined && /\d$/.test(substance.text));
    if (index < 0) return undefined;
    const { span } = unit[index]!;
    const substance = unit[index]!.substance!.text;
    const next = unit[index + 1];
    // N2 spells a unit and its power, and before another unit any digit could be a count.
    if (!/^[NH]\d$/.test(substance) && (!next || next.operator || !isNegative(next))) return undefined;
    return {
      span: span!,
      cause: 'is read as a substance that has lost its subscript',
      cures: [`write ${lowerDigits(substance)}`],
    };
  },
};

export const spelledOpenSymbol: Doubt = {
  code: 'ambiguous-unit',
  allows: 'all',
  mattersUnder: ({ form }) => form === 'long',
  find({ part }) {
    const { open, span } = findFactor(part.unit, ({ ambiguity }) => ambiguity !== undefined) ?? {};
    return (
      open &&
      span && {
        span,
        cause: open.cause,
        cures: [...open.cures, { text: 'say which with <units-register>', needs: 'units-register' }],
      }
    );
  },
};

export const symbolOfPageLanguage: Doubt = {
  code: 'ambiguous-unit',
  allows: 'rewriting',
  find({ part: { unit, span }, next, input: { context } }) {
    const [factor] = unit;
    if (!factor || unit.length > 1 || factor.power || factor.ambiguity) return undefined;
    // The pounds of `11 st 4 lb` settle it.
    if (next?.joint === 'mixed') return undefined;
    if (factor.prefix || factor.unit?.registered) return undefined;
    const { tag, wordlist } = findPack(context.labels.tag) ?? {};
    if (!tag || !wordlist?.falseFriends?.includes(factor.symbol ?? '')) return undefined;
    return {
      span: span!,
      cause: 'is read as in English, but means something else in this language',
      cures: [{ text: `set source-lang to "${tag}" or "en"`, needs: 'source-lang' }],
    };
  },
};

export const unitAfterDot: Doubt = {
  code: 'ambiguous-unit',
  allows: 'rewriting',
  find({ part: { values, unit, span }, input }) {
    const entry = unit[0]?.unit;
    if (values.length > 0 || !entry || unit[0]!.operator || isDescriptive(entry)) return undefined;
    const cursor = cursorAfter(input, { start: 0, end: span!.start });
    // `8 oz. cup` names what holds the ounces.
    if (cursor.peek(-1).text !== '.' || cursor.peek(-2).kind !== 'word' || entry.regional) return undefined;
    return {
      span: span!,
      cause: 'may be part of the unit before it',
      cures: ['write * or / in place of the dot'],
    };
  },
};
