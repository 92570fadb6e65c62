// What the rest of its quantity says about a symbol.
import type { Context } from '../../context.js';
import { factorsIn, type Factor, type Quantity, type Value } from '../../quantity/model.js';
import { isClockTime, isWhole, mantissaOf, typedSymbolOf } from '../measures.js';
import { AS_READ, type Evidence, type Question } from './question.js';

/** What only the farad and the coulomb are divided or multiplied by. Degrees go with minutes, watts and kilometers. */
const ELECTRICAL_PARTNERS = /^([cm]?m|k?g|mol|V)$/;

const CALENDAR = ['day', 'week', 'month', 'year'];

const hasExponent = ({ numeral, exponent }: Value): boolean => (exponent ?? numeral.exponent) !== undefined;

/** An oven or a fever has no exponent, and few decimals. */
const isEverydayNumber = (value: Value): boolean => !hasExponent(value) && value.numeral.fraction.length <= 2;

function isSpoonful({ values, largeCount }: Quantity, upTo = Infinity): boolean {
  const fits = ({ numeral, uncertainties }: Value): boolean =>
    uncertainties.length === 0 &&
    numeral.exponent === undefined &&
    mantissaOf(numeral) <= upTo &&
    (isWhole(numeral) || numeral.tail !== undefined || ['5', '25', '75'].includes(numeral.fraction));
  return !largeCount && values.length > 0 && values.every(fits);
}

/** `10K` and `16M` are, but not `1M NaCl`, `1e-3K`, `4 ± 1K` or a lamp's `2700K`. */
function mayBeShorthand({ unit, substance, qualifier }: Factor, { values }: Quantity): boolean {
  const isPlain = (value: Value): boolean => !value.numeral.exponent && value.uncertainties.length === 0;
  if (substance || qualifier || values.length === 0 || !values.every(isPlain)) return false;
  const size = mantissaOf(values.at(-1)!.numeral);
  return unit?.name !== 'kelvin' || size < 1500 || size % 100 !== 0;
}

function isElectrical(factor: Factor, factors: Factor[]): boolean {
  const [first, ...rest] = factors;
  if (factor.power) return true;
  if (factor !== first) return first?.unit?.name === 'newton' || first?.unit?.name === 'volt';
  return rest.every(({ prefix, unit }) =>
    ELECTRICAL_PARTNERS.test((prefix?.symbol ?? '') + (unit?.symbol ?? '')),
  );
}

function isDoubtful({ ambiguity, factor, site: { part: quantity, input } }: Question): boolean {
  const { when, upTo, alsoFrom = Infinity } = ambiguity;
  const factors = factorsIn(quantity.unit);
  const isAlone = factors.length === 1 && !factor.power;
  // `50K/yr` and `2 T a day` are no surer than `50K` and `2 T`.
  const isDaily =
    factor === factors[0] && factors.length === 2 && CALENDAR.includes(factors[1]!.unit?.name ?? '');
  if (
    isAlone &&
    quantity.values.some((value) => isEverydayNumber(value) && mantissaOf(value.numeral) >= alsoFrom)
  )
    return true;
  switch (when) {
    case 'never':
      return false;
    case 'always':
      return true;
    case 'alone':
      return !factors.some(({ unit }) => unit?.name === 'second');
    case 'solid':
      return (isAlone || isDaily) && !quantity.apart && mayBeShorthand(factor, quantity);
    case 'spoonful':
      return (isAlone || isDaily) && !factor.substance && !input.isUnitOnly && isSpoonful(quantity, upTo);
    case 'clock':
      return isAlone && quantity.values.some(isClockTime);
    case 'everyday':
      if (factors.length > 1) return !isElectrical(factor, factors);
      return isAlone && !quantity.exponent && quantity.values.every(isEverydayNumber);
  }
}

/** Whether another number before this factor, set apart from it, could change what it means. */
export function dependsOnNumber(factor: Factor, { vocabulary, subject }: Context): boolean {
  const symbol = typedSymbolOf(factor) ?? '';
  const { when = 'solid', alsoFrom } = vocabulary.findUnit(symbol)?.ambiguity ?? {};
  const isSure = factor.ambiguity === undefined && when === 'solid' && alsoFrom === undefined;
  return !isSure || Object.hasOwn(subject?.sureFrom ?? {}, symbol);
}

/** The rest of a unit, or an exponent, can leave no choice: `C/mol` and `1.6e-19 C` hold no degrees on any page. */
export const bySpelling: Evidence = (question) => {
  const { values, unit, exponent } = question.site.part;
  const isSpelledOut =
    unit.length > 1 || (exponent ?? question.factor.power) !== undefined || values.some(hasExponent);
  return isSpelledOut && question.ambiguity.when !== 'never' && !isDoubtful(question) ? AS_READ : undefined;
};

export const byQuantity: Evidence = (question) =>
  question.ambiguity.likeliest ?? (isDoubtful(question) ? undefined : AS_READ);
