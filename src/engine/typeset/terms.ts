import { isDivision, isNegative, negate, type Factor } from '../quantity/model.js';

/** A factor with its whole power: negative in a denominator. */
export interface Term extends Factor {
  power: string;
  /** It has a solidus or a negative power of its own, rather than following another divisor. */
  divides?: boolean;
}

const isUnitPower = (power: string): boolean => power === '1' || power === '-1';

/** The product of two powers, where that is exact without fractions. */
function multiply(a: string, b: string): string | undefined {
  if (isUnitPower(a)) return a === '1' ? b : negate(b);
  if (isUnitPower(b)) return multiply(b, a);
  return [a, b].every((power) => /^-?\d{1,6}$/.test(power)) ? String(Number(a) * Number(b)) : undefined;
}

function isPlain(factor: Factor, outer: string): boolean {
  const { operator, group, count, root, suffix } = factor;
  if (operator && !isDivision(operator) && operator.name !== 'times') return false;
  if (suffix?.registered || (group && (root || count))) return false;
  // The count of `1.73 m²` stays outside the square, and so cannot follow it into another power.
  return !count || (!isNegative(factor) && isUnitPower(outer));
}

function termsOfFactor(factor: Factor, power: string): Term[] | undefined {
  if (factor.group) return toTerms(factor.group, power);
  return factor.literal?.text === '1'
    ? []
    : [{ ...factor, operator: undefined, power, divides: isNegative(factor) }];
}

/** A unit as a plain product of powers; nothing for one that is more than that, such as `J:g`. */
export function toTerms(factors: Factor[], outer = '1'): Term[] | undefined {
  const terms: Term[] = [];
  let scale = outer;
  for (const factor of factors) {
    const divides = isDivision(factor.operator);
    if (divides) scale = negate(outer);
    const power = isPlain(factor, outer) ? multiply(factor.power ?? '1', scale) : undefined;
    const inner = power === undefined ? undefined : termsOfFactor(factor, power);
    if (!inner) return undefined;
    if (divides && inner.length > 0) inner[0]!.divides = true;
    terms.push(...inner);
  }
  return terms;
}
