import { isDivision, type Factor } from '../quantity.js';

/** A factor with its whole power: negative in a denominator. */
export interface Term extends Factor {
  power: string;
  /** It has a solidus or a negative power of its own, rather than following another divisor. */
  divides?: boolean;
}

export const negate = (power: string): string => ('-' + power).replace('--', '');

export const isNegative = ({ power }: Term): boolean => power[0] === '-';

/** The product of two powers, where that is exact without fractions. */
function multiply(a: string, b: string): string | undefined {
  if (/^-?1$/.test(a)) return a === '1' ? b : negate(b);
  if (/^-?1$/.test(b)) return multiply(b, a);
  return /^-?\d{1,6} -?\d{1,6}$/.test(`${a} ${b}`) ? String(+a * +b) : undefined;
}

/** A unit as a plain product of powers; nothing for one that is more than that, such as `J:g`. */
export function toTerms(factors: Factor[], outer = '1'): Term[] | undefined {
  const terms: Term[] = [];
  let divided = false;
  for (const factor of factors) {
    const { operator, group, count, root, suffix } = factor;
    if (isDivision(operator)) divided = true;
    else if (operator && operator.name !== 'times') return undefined;
    const power = multiply(factor.power ?? '1', divided ? negate(outer) : outer);
    if (!power || suffix?.registered || (group && (root ?? count))) return undefined;
    // The count of `1.73 m²` stays outside the square, and so cannot follow it into another power.
    if (count && (factor.power?.[0] === '-' || !/^-?1$/.test(outer))) return undefined;
    const inner = group
      ? toTerms(group, power)
      : factor.literal === '1'
        ? []
        : [{ ...factor, operator: undefined, power, divides: factor.power?.[0] === '-' }];
    if (!inner) return undefined;
    if (inner[0] && isDivision(operator)) inner[0].divides = true;
    terms.push(...inner);
  }
  return terms;
}
