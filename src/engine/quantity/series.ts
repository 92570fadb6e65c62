// How the numbers of one quantity relate to each other, and to their unit.
import type { Factor, Joint, Quantity, Value } from './model.js';
import { dimensionOf } from '../vocabulary/index.js';

/** Whether a joint makes one amount of two parts: `5 ft 11 in`, `1-1/2`. */
export const isMixed = (joint?: Joint): boolean => joint === 'mixed' || joint === '-';

/** Whether a value goes on with the one before it, in a fraction, a ratio or a time. */
export const continuesNumber = ({ joint }: Value): boolean =>
  isMixed(joint) || joint === '/' || joint === ':';

export const hasJoint = ({ values }: Quantity, wanted: Joint): boolean =>
  values.some(({ joint }) => joint === wanted);

/** Whether a unit starts with a length, an angle or pixels, as that of each side of a size does. */
export function measuresSides([first]: Factor[]): boolean {
  if (!first?.unit || first.power) return false;
  return first.unit.name === 'pixel' || ['length', 'angle'].includes(dimensionOf(first.unit) ?? '');
}

/** All that a factor says, without its place in the source. */
const meaningOf = (factor: Factor): unknown[] => [
  factor.operator?.name,
  factor.count && [factor.count.whole, factor.count.fraction, factor.count.exponent],
  factor.root,
  factor.prefix?.name,
  factor.unit?.name ?? factor.currency ?? factor.literal?.text ?? factor.group?.map(meaningOf),
  factor.power,
  factor.substance?.text,
  factor.qualifier,
  factor.bearing,
];

/** Equal for units that differ only in their spelling. */
export const unitKey = (unit: Factor[]): string => JSON.stringify(unit.map(meaningOf));
