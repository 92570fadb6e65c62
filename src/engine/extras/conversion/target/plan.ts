import { unitOf, isDifference, type Amount } from '../source/amounts.js';
import type { ValidSettings } from '../../../settings/declarations.js';
import { conversionOf, type Conversion } from '../measure/fit.js';
import type { Step } from '../measure/step.js';
import type { Unit } from '../measure/unit.js';

/** What to convert to: one unit, or mixed ones from the largest, as in `ft in`. */
export type Target = readonly Unit[];

/** How an amount is to be converted. */
export interface Plan {
  target: Target;
  /** The result is rounded to a multiple of one of these. */
  steps?: readonly Step[];
  /** Makes the amount's unit one that fits the target. */
  bridge?: (unit: Unit) => Unit;
}

export function conversionFor(amount: Amount, { target, bridge }: Plan, settings: ValidSettings): Conversion {
  const unit = unitOf(amount);
  return conversionOf(bridge ? bridge(unit) : unit, target.at(-1)!, isDifference(amount, settings));
}
