// Rounding to a multiple: of 10 on a dial, or of 1/16 on a tape measure.
import { fromRational, roundTo, type Direction } from '../../../arithmetic/decimal.js';
import {
  absolute,
  compare,
  divide,
  multiply,
  parseDecimal,
  rational,
  subtract,
  type Rational,
} from '../../../arithmetic/rational.js';

export interface Step {
  size: Rational;
  /** The decimal places that it was typed with. A fraction has none, and gives fractions. */
  places?: number;
}

const DECIMAL = /^\d{0,15}(?:\.(\d{1,15}))?$/;
const FRACTION = /^(\d{1,6})[/⁄]([1-9]\d{0,5})$/;

function parse(text: string): Step | undefined {
  const [, over, under] = FRACTION.exec(text) ?? [];
  if (over && under) return { size: rational(BigInt(over), BigInt(under)) };
  const [decimal, decimals = ''] = DECIMAL.exec(text) ?? [];
  return decimal ? { size: parseDecimal(decimal), places: decimals.length } : undefined;
}

/** Nothing unless it is a decimal or a fraction above zero. */
export function readStep(text: string): Step | undefined {
  // A comma before three digits may group them.
  const step = parse(text.normalize('NFKD').replace(/,(?=\d\d?$)/, '.'));
  return step?.size.numerator === 0n ? undefined : step;
}

/** The multiple of any of the steps that is nearest to a value. */
export function roundToSteps(value: Rational, steps: readonly Step[], direction?: Direction): Rational {
  const distanceOf = (multiple: Rational): Rational => absolute(subtract(multiple, value));
  return steps
    .map(({ size }) =>
      multiply(rational(roundTo(fromRational(divide(value, size)), 0, direction).digits), size),
    )
    .reduce((best, next) => (compare(distanceOf(next), distanceOf(best)) < 0 ? next : best));
}
