// What the units of a reading measure, as far as the reader has to know.
import { isDivision, type Factor, type Numeral, type Value } from '../quantity/model.js';
import {
  combineDimensions,
  dimensionKey,
  dimensionOf,
  measureOf,
  type Dimension,
} from '../vocabulary/index.js';

export const LENGTH = 'length';
export const VOLUME = 'length^3';
export const SPEED = 'length time^-1';

/** What everyday life measures in several units at once: 5 ft 11 in, 30 s to 2 min. */
const EVERYDAY = [LENGTH, VOLUME, 'mass', 'time', 'angle'];

/** The dimension of a named unit, leaving its power aside. */
export const dimensionIn = (factor?: Factor): string | undefined => factor?.unit && dimensionOf(factor.unit);

/** That of a whole unit. Nothing if it holds a group, or a name of no known dimension. */
export function dimensionOfAll(factors: Factor[]): string | undefined {
  let whole: Dimension = {};
  let sign = 1;
  for (const { operator, unit, power = '1' } of factors) {
    const measure = unit && measureOf(unit);
    if (!measure) return undefined;
    if (isDivision(operator)) sign = -1;
    whole = combineDimensions(whole, measure.dimension, sign * Number(power));
  }
  return dimensionKey(whole);
}

export const measures = (factor: Factor | undefined, ...dimensions: string[]): boolean =>
  dimensions.includes(dimensionIn(factor) ?? '');

export const isEveryday = (factor?: Factor): boolean => measures(factor, ...EVERYDAY);

const TRACE_PREFIXES = ['milli', 'micro', 'nano'];

/** A mass of the size of a dose. */
export const isTrace = (factor: Factor): boolean =>
  measures(factor, 'mass') && TRACE_PREFIXES.includes(factor.prefix?.name ?? '');

/** Whether two units are the same but for their prefixes, or everyday units of one dimension. */
export function areKin(a?: Factor, b?: Factor): boolean {
  if (!a?.unit || !b?.unit) return false;
  return a.unit === b.unit || (isEveryday(a) && dimensionIn(a) === dimensionIn(b));
}

/** A sign such as ° or %, or a currency: what follows it after a space is seldom a factor. */
export const isSign = ({ unit, currency }: Factor): boolean =>
  unit?.category === 'symbol' || currency !== undefined;

export const isPrime = ({ symbol }: Factor): boolean => symbol === '′' || symbol === '″';

/** The symbol that was typed, with its prefix. Nothing for a word. */
export const typedSymbolOf = (factor?: Factor): string | undefined =>
  factor?.shownAs ??
  (factor?.symbol === undefined ? undefined : (factor.prefix?.symbol ?? '') + factor.symbol);

/** Inches, pounds and cups, of whichever country. */
export const isCustomary = ({ unit }: Factor): boolean =>
  unit?.regional !== undefined || unit?.system === 'us' || unit?.system === 'imperial';

/** A unit's size in base units, roughly. NaN where it depends on the region. */
export function roughSizeOf({ unit, prefix }: Factor): number {
  const factor = unit && measureOf(unit)?.factor;
  if (!factor) return NaN;
  return (
    (Number(factor.numerator) / Number(factor.denominator)) * (prefix?.base ?? 1) ** (prefix?.exponent ?? 0)
  );
}

/** Whether one unit is divided into the other, as a foot is into inches and a year into months. */
export function holdsWholeNumberOf(large: Factor, small: Factor): boolean {
  const ratio = roughSizeOf(large) / roughSizeOf(small);
  if (Number.isNaN(ratio)) return large.unit !== small.unit && isCustomary(large) && isCustomary(small);
  return ratio > 1 && (measures(large, 'time') || Math.abs(ratio / Math.round(ratio) - 1) < 1e-9);
}

/** A numeral's digits as a number, without its sign and exponent. It is for comparing only. */
export const mantissaOf = ({ whole, fraction }: Numeral): number =>
  Number(`0${whole}.${fraction}`.replace(/[,_]/g, ''));

/** Digits and nothing else. */
export const isWhole = ({ sign, whole, point, tail, exponent, power }: Numeral): boolean =>
  whole !== '' && sign === '' && point === '' && !tail && !exponent && !power;

/** An hour of the clock, with any minutes after a dot: 3, or 10.45. */
export const isClockTime = ({ numeral, uncertainties }: Value): boolean =>
  uncertainties.length === 0 &&
  numeral.sign === '' &&
  numeral.exponent === undefined &&
  /^(0?[1-9]|1[0-2])(\.[0-5]\d)?$/.test(numeral.whole + numeral.point + numeral.fraction);
