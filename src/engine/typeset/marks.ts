import { localeOf } from '../locale.js';
import { groupFraction, groupWhole, ungroup } from '../number/groups.js';
import type { Numeral } from '../quantity.js';
import type { Context } from './context.js';
import { GAP_SIZES } from './tree.js';

/** A numeral's digits, with the marks to draw between them. */
export interface Marked {
  whole: string;
  fraction: string;
  decimal: string;
  /** A character, or the size of a gap. */
  group: string | number;
}

const { small, big } = GAP_SIZES;
const METHODS: [group: string | number, decimal: string][] = [
  [',', '.'],
  ['.', ','],
  [',', '.'],
  [small, ','],
  [small, '.'],
  [big, ','],
  [big, '.'],
];

const MIN_GROUPED_DIGITS = 5;

const drawable = (mark: string): string | number => (/\s/.test(mark) ? small : mark.replace("'", '’'));

/** Applies `method` and `group`. `decimalMark` is the author's, for a number that was typed without one. */
export function applyMarks(numeral: Numeral, { settings, labels }: Context, decimalMark = '.'): Marked {
  const { method = '0', group: grouping } = settings;
  const locale = method === 'locale' ? localeOf(labels.tag) : undefined;
  let [group, decimal] = locale ? [drawable(locale.group), locale.decimal] : METHODS[+method]!;
  if (method === '0' && !settings.order) {
    decimal =
      numeral.decimalMark ??
      (numeral.groupMark === '.' ? ',' : numeral.groupMark === ',' ? '.' : decimalMark);
    // Beside a decimal comma a new dot would make the number ambiguous.
    group = drawable(numeral.groupMark ?? (decimal === ',' ? ' ' : ','));
  }

  let { whole, fraction } = numeral;
  const isGap = typeof group === 'number';
  // Placeholders spell out their own groups.
  if ((numeral.groupMark ?? grouping) && !(whole + fraction).includes('_')) {
    const [wholeDigits, fractionDigits] = [ungroup(whole), ungroup(fraction)];
    const groups = (digits: string): boolean => grouping === 'auto' && digits.length >= MIN_GROUPED_DIGITS;
    if (groups(wholeDigits) || (!grouping && locale && whole !== wholeDigits)) {
      whole = groupWhole(
        wholeDigits,
        locale ? locale.groupSize : method === '0' && /,\d\d,/.test(whole) ? 2 : 3,
      );
    } else if (grouping) whole = wholeDigits;
    if (isGap && groups(fractionDigits)) fraction = groupFraction(fractionDigits);
    else if (grouping || (!isGap && numeral.groupMark === ' ')) fraction = fractionDigits;
  }
  return { whole, fraction, decimal, group };
}
