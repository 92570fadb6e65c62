import type { Context } from '../context.js';
import type { Quantity, Value } from '../quantity/model.js';
import type { ValidSettings } from '../settings/declarations.js';
import { NOTATIONS, type Notation } from './notation.js';
import { prefixNotation } from './prefix.js';
import { continuesNumber, hasJoint, measuresSides } from '../quantity/series.js';
import { enclose, formatValue, type FormattedValue } from './value.js';

/** In `2 × 1500 mAh`, `4-3-2-1 min` and `6 × 1 × 3 mm³`, the unit cannot be written after each number. */
function isUnitOfEach(quantity: Quantity): boolean {
  const { unit, adjective } = quantity;
  if (unit.length === 0 || adjective !== undefined) return false;
  if (hasJoint(quantity, 'times') || hasJoint(quantity, 'chain')) return false;
  return !hasJoint(quantity, 'by') || measuresSides(unit);
}

/** `4 × 1500 m` may be a relay, and is not 4 m × 1.5 km. */
function mayOpenWithCount({ values }: Quantity): boolean {
  const { whole, point } = values[0]!.numeral;
  return values.length === 2 && values[1]!.joint === 'by' && point === '' && whole.length < 2;
}

function notationFor(quantity: Quantity, { settings, vocabulary }: Context): Notation | undefined {
  // The word in `5 million` is its notation.
  if (settings.notation === undefined || quantity.largeCount) return undefined;
  if (settings.notation !== 'prefix') return NOTATIONS[settings.notation];
  if (!isUnitOfEach(quantity) || mayOpenWithCount(quantity)) return undefined;
  // 1920 × 1080 px is not 1.92 × 1.08 kpx.
  if (hasJoint(quantity, 'by') && quantity.unit[0]!.unit?.name === 'pixel') return undefined;
  return prefixNotation(quantity.unit[0]!, vocabulary, settings.prefixes);
}

function repeatsUnit(quantity: Quantity, { rangeUnit = 'single' }: ValidSettings): boolean {
  if (rangeUnit === 'single' || quantity.values.length < 2 || !isUnitOfEach(quantity)) return false;
  if (rangeUnit === 'all') return true;
  return hasJoint(quantity, 'range') && !hasJoint(quantity, 'by') && !quantity.values.some(continuesNumber);
}

/** Gives each number the unit, with the prefix that was chosen for it. */
function split(quantity: Quantity, formatted: FormattedValue[]): Quantity[] {
  const parts: Quantity[] = [];
  for (const { value, factor } of formatted) {
    const previous = parts.at(-1);
    if (previous && continuesNumber(value)) {
      previous.values.push(value);
      continue;
    }
    const unit = factor ? quantity.unit.with(0, factor) : quantity.unit;
    const joint = previous ? value.joint : quantity.joint;
    parts.push({ ...quantity, bracketed: undefined, exponent: undefined, joint, values: [value], unit });
  }
  return parts;
}

/** Rewrites the numbers of one quantity. It comes apart where they no longer share a unit. */
export function formatQuantity(quantity: Quantity, context: Context): Quantity[] {
  const { settings } = context;
  // The terms of a fraction, a ratio or a time are exact.
  const isExact = quantity.values.some(continuesNumber);
  if (isExact) {
    const repeats = repeatsUnit(quantity, settings) && quantity.exponent === undefined;
    const unchanged = quantity.values.map((value) => ({ value }));
    return repeats ? split(quantity, unchanged) : [quantity];
  }

  const notation = notationFor(quantity, context);
  const repeats = repeatsUnit(quantity, settings);
  const needsWholeValues = repeats || notation !== undefined || Number(settings.places) < 0;
  const opensBrackets = quantity.exponent !== undefined && needsWholeValues;
  const formatted = quantity.values.map((typed) => {
    const opened: Value = opensBrackets ? { ...typed, exponent: quantity.exponent } : typed;
    const { value, factor } = formatValue(opened, settings, notation);
    return { value: enclose(value, quantity.unit.length > 0, settings), factor };
  });

  const parts = split(quantity, formatted);
  const { unit } = parts[0]!;
  if (repeats || parts.some((part) => part.unit[0]?.prefix !== unit[0]?.prefix)) return parts;
  return [{ ...(opensBrackets ? parts[0]! : quantity), unit, values: formatted.map(({ value }) => value) }];
}
