// Writes the numbers of a result in the manner of its source.
import type { Context } from '../../../context.js';
import { decimalMarkOf } from '../../../support/locale.js';
import { fromRational, roundTo, shift, type Decimal } from '../../../arithmetic/decimal.js';
import { isNegative, rewrite, writeExponent, type ComputedNumeral } from '../../../quantity/numeral.js';
import { hasCompactUncertainty } from '../../../quantity/parts.js';
import { absolute, multiply, negate, type Rational } from '../../../arithmetic/rational.js';
import { roundAt } from '../../../format/rounding.js';
import { enclose } from '../../../format/value.js';
import {
  numeralOf,
  numeralsOf,
  OR_MORE,
  type Numeral,
  type Uncertainty,
  type Value,
} from '../../../quantity/model.js';
import type { ValidSettings } from '../../../settings/declarations.js';
import { signedValueOf, type Amount } from '../source/amounts.js';
import type { Conversion } from '../measure/fit.js';
import { Refusal } from '../refusal.js';
import { onStep, type Outcome } from './outcome.js';

/** How the numbers of one result are written. */
export interface Manner {
  /** A numeral with the source's marks and groups. */
  model: Numeral;
  settings: ValidSettings;
}

/** Where the digits of a result lie, as powers of ten. */
export interface Layout {
  /** That of the last digit. */
  place: number;
  /** What a word such as million takes out. */
  inWord: number;
  /** What is then taken out as an exponent. */
  exponent: number;
}

const OPPOSITES: Record<string, string | undefined> = {
  '<': '>',
  '>': '<',
  '≤': '≥',
  '≥': '≤',
  '⩽': '⩾',
  '⩾': '⩽',
  '≲': '≳',
  '≳': '≲',
  '≪': '≫',
  '≫': '≪',
  [OR_MORE]: '≤',
};

export function mannerOf(amounts: Amount[], { settings, sourceLanguage, labels }: Context): Manner {
  const typed = amounts.flatMap(({ quantity }) => quantity.values).flatMap(numeralsOf);
  const grouped = typed.find(({ whole, fraction }) => /\d,\d/.test(whole + fraction));
  const marked = typed.find(({ point }) => point === '.') ?? grouped;
  // 3.107 would be thousands to a German reader.
  const decimalMark = marked?.decimalMark ?? sourceLanguage?.decimalMark ?? decimalMarkOf(labels.tag);
  const { whole = '', fraction = '', groupMark } = grouped ?? {};
  return {
    model: { sign: '', whole: whole.replaceAll('_', ''), point: '', fraction, groupMark, decimalMark },
    settings,
  };
}

export const writeNumeral = (number: Decimal, sign: string, { model }: Manner): Numeral => ({
  ...rewrite({ ...model, whole: model.whole.replace(/^,+/, '') }, number, 0),
  sign,
});

/** A plus, ± or raised sign stays as typed where the result allows it. */
export function signFor({ digits }: Decimal, typed: Numeral): string {
  if (digits < 0n) return isNegative(typed) ? typed.sign : '-';
  return isNegative(typed) || (digits === 0n && typed.sign === '+') ? '' : typed.sign;
}

export const comparatorFor = ({ comparator }: Value, { inverts }: Conversion): string | undefined =>
  inverts ? (OPPOSITES[comparator ?? ''] ?? comparator) : comparator;

/** It throws a `Refusal` for a percentage or an imaginary part that the conversion would falsify. */
function checkParts({ typed, tolerance }: Amount, { from, to, isTemperature, inverts }: Conversion): void {
  const { uncertainties, imaginary } = typed;
  const hasOffset = isTemperature && (from.offset !== undefined || to.offset !== undefined);
  const hasPercentage = tolerance !== undefined || uncertainties.some(({ relative }) => relative);
  if (hasOffset && hasPercentage) {
    throw new Refusal(
      'not-converted',
      'a percentage of a temperature depends on its scale',
      'give the uncertainty in degrees',
    );
  }
  if (imaginary && (hasOffset || inverts)) {
    throw new Refusal(
      'not-converted',
      'a complex number converts only by a factor',
      'leave it in its own unit',
    );
  }
}

/** One converted amount in a single unit. */
export function writeValue(outcome: Outcome, layout: Layout, manner: Manner): Value {
  const { amount, conversion } = outcome;
  checkParts(amount, conversion);
  const { typed, others } = amount;
  const { uncertainties, imaginary } = typed;
  const taken = layout.inWord + layout.exponent;
  const isCompact = hasCompactUncertainty(typed);
  // A compact uncertainty counts in the last digit that is written.
  const place = isCompact ? Math.min(layout.place - taken, 0) : layout.place - taken;
  const settings = isCompact ? { ...manner.settings, pad: undefined } : manner.settings;
  const compute = (value: Rational, signOf: (rounded: Decimal) => string): ComputedNumeral => {
    const exact = shift(fromRational(value), -taken);
    const rounded = roundAt(exact, place, settings);
    return { ...writeNumeral(rounded, signOf(rounded), manner), exact };
  };

  const source = signedValueOf(amount);
  const slope = absolute(conversion.slopeAt(source));
  const convertedSpreadOf = (numeral: Numeral): Rational =>
    onStep(multiply(others.get(numeral)!.size, slope), outcome, settings);
  const side = (numeral: Numeral, sign = numeral.sign): Numeral =>
    compute(convertedSpreadOf(numeral), () => sign);
  const convertUncertainty = (part: Uncertainty): Uncertainty => {
    const { size, other, compact, relative } = part;
    if (relative) return part;
    if (compact) {
      const exact = shift(fromRational(convertedSpreadOf(size)), -taken - place);
      const digits: ComputedNumeral = {
        ...numeralOf(String(roundTo(exact, 0, settings.rounding).digits)),
        exact,
      };
      return { ...part, size: digits };
    }
    if (!other) return { ...part, size: side(size, '') };
    if (conversion.inverts) return { ...part, size: side(other, size.sign), other: side(size, other.sign) };
    return { ...part, size: side(size), other: side(other) };
  };

  const value: Value = {
    joint: amount.joint,
    comparator: comparatorFor(typed, conversion),
    numeral: {
      ...compute(outcome.value, (rounded) => signFor(rounded, typed.numeral)),
      currency: conversion.to.terms[0]?.factor.currency && typed.numeral.currency,
    },
    uncertainties: uncertainties.map(convertUncertainty),
    bracketed: typed.bracketed && typed.exponent === undefined,
    exponent: writeExponent(layout.exponent),
  };
  if (imaginary) {
    const { numeral } = imaginary;
    const size = convertedSpreadOf(numeral);
    value.imaginary = {
      ...imaginary,
      numeral: compute(isNegative(numeral) ? negate(size) : size, () => numeral.sign),
    };
  }
  return enclose(value, true, manner.settings);
}
