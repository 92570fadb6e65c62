// The exact value of one numeral: a decimal, a power or a vulgar fraction.
import { toRational, withoutTrailingZeros } from '../../../arithmetic/decimal.js';
import { digitsOf, isPowerOfTen } from '../../../quantity/numeral.js';
import type { Part } from '../../../quantity/parts.js';
import {
  absolute,
  add,
  divide,
  multiply,
  rational,
  ZERO,
  type Rational,
} from '../../../arithmetic/rational.js';
import { Refusal } from '../refusal.js';
import { limitedPower } from '../measure/unit.js';

/** An unsigned number, and how fine it was typed: the step of 1.25 is 0.01, and that of 1200 is 100. */
export interface Figure {
  size: Rational;
  step: Rational;
}

export const tenTo = (place: number): Rational => toRational({ digits: 1n, place });

export const scaleFigure = ({ size, step }: Figure, factor: Rational): Figure => ({
  size: multiply(size, factor),
  step: multiply(step, factor),
});

export const unsure = (reason: string, ...cures: string[]): Refusal =>
  new Refusal('ambiguous-number', reason, ...cures);

/** A fraction is as fine as its denominator, and at least as fine as a tenth. */
export const fractionOf = (numerator: bigint, denominator: bigint): Figure => ({
  size: rational(numerator, denominator),
  step: rational(1n, denominator > 10n ? denominator : 10n),
});

/** `countsZeros` says that the zeros which end a whole number are significant. */
export function figureOf({ typed, number, exponent }: Part, countsZeros = false): Figure {
  const { whole, point, fraction, tail, power, verbatim } = typed;
  const hasDigits = digitsOf(whole + fraction) !== '';
  const isVulgar = tail !== undefined && tail !== '…';
  if (verbatim !== undefined || !(hasDigits || isVulgar || isPowerOfTen(typed))) {
    throw unsure('it has no number');
  }
  if (exponent % 1 !== 0 && Math.abs(exponent) !== Infinity) {
    throw unsure('its exponent is no whole number', 'write a decimal');
  }

  const size = absolute(toRational(number));
  if (isVulgar) {
    const [over = '', under = ''] = tail.normalize('NFKD').split('⁄');
    const part = scaleFigure(fractionOf(BigInt(over), BigInt(under)), tenTo(exponent));
    return { ...part, size: add(hasDigits ? size : ZERO, part.size) };
  }
  if (power !== undefined) {
    if (size.numerator === 0n || !Number.isInteger(Number(power))) {
      throw unsure('', 'write its power out as a decimal');
    }
    const raised = limitedPower(divide(size, tenTo(exponent)), Number(power));
    return scaleFigure({ size: raised, step: rational(1n, raised.denominator) }, tenTo(exponent));
  }
  return { size, step: tenTo(point || countsZeros ? number.place : withoutTrailingZeros(number).place) };
}
