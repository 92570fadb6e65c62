import type { Numeral, Uncertainty, Value } from './model.js';
import { roundTo, withoutTrailingZeros, type Decimal } from '../arithmetic/decimal.js';
import { exponentOf, isNegative, toDecimal } from './numeral.js';

/** One number of a value, with every exponent applied. */
export interface Part {
  role: 'main' | 'imaginary' | 'error';
  typed: Numeral;
  /** The power of ten that the typed digits are multiplied by. */
  exponent: number;
  /** An error is a size, and has no sign. */
  number: Decimal;
}

/** Whether it is written as `1.234(5)` is. Its last zeros then count, since the uncertainty is in their place. */
export const hasCompactUncertainty = ({ uncertainties }: Value): boolean =>
  uncertainties.some(({ compact }) => compact);

function partOf(role: Part['role'], typed: Numeral, exponent: number): Part {
  const number = toDecimal(typed, exponent);
  if (role !== 'error' && isNegative(typed)) number.digits = -number.digits;
  return { role, typed, exponent, number };
}

function errorsOf({ size, other, compact }: Uncertainty, main: Part, shared: number): Part[] {
  // The 5 of 1.234(5) counts in the last digit, but that of 12.3(1.5) as the value does.
  if (compact) return [partOf('error', size, size.point ? main.exponent : main.number.place)];
  const sides = other ? [size, other] : [size];
  return sides.map((side) => partOf('error', side, shared + exponentOf(side)));
}

/** The value itself, then its imaginary part and all that is not relative in its uncertainty. */
export function partsOf(value: Value, outerExponent = 0): Part[] {
  const { numeral, imaginary, uncertainties } = value;
  const shared = outerExponent + exponentOf(value);
  const main = partOf('main', numeral, shared + exponentOf(numeral));
  const parts = [main];
  if (imaginary) parts.push(partOf('imaginary', imaginary.numeral, shared + exponentOf(imaginary.numeral)));
  for (const uncertainty of uncertainties) {
    if (!uncertainty.relative) parts.push(...errorsOf(uncertainty, main, shared));
  }
  return parts;
}

/** Zeros that end a whole number count only as far as another of the numbers reaches. */
export function significantParts(value: Value): Part[] {
  const parts = partsOf(value);
  const isCompact = value.uncertainties[0]?.compact;
  const reach = Math.min(
    ...parts.map(
      ({ typed, number }) =>
        (typed.point || typed.keepsZeros || isCompact ? number : withoutTrailingZeros(number)).place,
    ),
  );
  return parts.map((part) => ({ ...part, number: roundTo(part.number, Math.max(part.number.place, reach)) }));
}
