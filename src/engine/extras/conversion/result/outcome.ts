import type { Rational } from '../../../arithmetic/rational.js';
import type { ValidSettings } from '../../../settings/declarations.js';
import type { Conversion } from '../measure/fit.js';
import { roundToSteps } from '../measure/step.js';
import { Refusal } from '../refusal.js';
import type { Amount } from '../source/amounts.js';
import type { Plan } from '../target/plan.js';

/** An amount that has been converted, and is still to be written. */
export interface Outcome extends Pick<Plan, 'target' | 'steps'> {
  amount: Amount;
  conversion: Conversion;
  /** In the last unit of the target: exact, or on a step. */
  value: Rational;
  /** The power of ten of its leading digit. Zero has none. */
  order?: number;
}

export interface PlacedOutcome extends Outcome {
  /** The decimal places that it is rounded to. */
  places: number;
  /** The same where it is split, as into feet and inches. */
  placesOfPart: number;
}

/** A number of a result, on its step if it has one. Only a temperature may be rounded to zero. */
export function onStep(
  value: Rational,
  { steps }: Pick<Plan, 'steps'>,
  { rounding }: ValidSettings,
  isTemperature = false,
): Rational {
  if (!steps) return value;
  const rounded = roundToSteps(value, steps, rounding);
  if (rounded.numerator === 0n && value.numerator !== 0n && !isTemperature) {
    throw new Refusal(
      'not-converted',
      'its step would round it to zero',
      'use a finer step, or a smaller unit',
    );
  }
  return rounded;
}
