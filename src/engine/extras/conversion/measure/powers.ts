import { isDivision, type Factor } from '../../../quantity/model.js';
import { Refusal } from '../refusal.js';

/** A factor that is no group, with its whole power: negative in a denominator. */
export interface Term {
  factor: Factor;
  power: number;
  /** The power of its count, which stays outside the square of `1.73 m²`. */
  countPower: number;
}

function ownPowerOf({ power = '1', root }: Factor): number {
  const [over, under = '1'] = power.split('/');
  return Number(over) / Number(under) / (root ? 2 : 1);
}

/** A unit as a plain product of powers. All that follows a solidus divides. */
export function termsOf(unit: Factor[], outerPower = 1): Term[] {
  let countPower = outerPower;
  return unit.flatMap((factor) => {
    const { operator, group, count, suffix, literal } = factor;
    if (isDivision(operator)) countPower = -outerPower;
    else if (operator && operator.name !== 'times') {
      throw new Refusal(
        'not-converted',
        `“${operator.symbol}” neither multiplies nor divides`,
        'write / or *',
      );
    }
    const power = countPower * ownPowerOf(factor);
    if (!Number.isFinite(power) || suffix?.registered) {
      throw new Refusal('not-converted', 'its power is not a number', 'write it with ^');
    }
    if (!group && literal?.text !== '1') return [{ factor, power, countPower }];
    const counted = count ? [{ factor: { count }, power: 0, countPower }] : [];
    return [...counted, ...termsOf(group ?? [], power)];
  });
}
