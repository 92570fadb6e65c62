import { isQuantity, type Joint } from '../quantity/model.js';
import { isDecimal } from '../quantity/numeral.js';
import { partsOf } from '../quantity/parts.js';
import type { Reading } from '../read/index.js';

/** The value before one of these is whole. Before others it may be a count, a numerator or the feet of a height. */
const AFTER_WHOLE_VALUE: (Joint | undefined)[] = [undefined, 'range', ',', ';', 'or', ', or'];

/** The first value as typed, where it is one decimal. All else takes the arithmetic of conversion, and is NaN here. */
export function plainValueOf({ phrase: [quantity, next], isSure }: Reading, unit: string): number {
  if (unit !== '' || !isSure || !isQuantity(quantity) || quantity.largeCount) return NaN;
  const [value, second] = quantity.values;
  if (!value || value.imaginary || !isDecimal(value.numeral)) return NaN;
  const joint = second?.joint ?? (isQuantity(next) ? next.joint : undefined);
  if (!AFTER_WHOLE_VALUE.includes(joint) || quantity.unit[0]?.unit?.partsAfterPoint) return NaN;
  const { digits, place } = partsOf(value, Number(quantity.exponent ?? 0))[0]!.number;
  return Number(`${digits}e${place}`);
}
