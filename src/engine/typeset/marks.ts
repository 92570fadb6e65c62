import { localeOf } from '../locale.js';
import { groupFraction, groupWhole, ungroup } from '../number/groups.js';
import type { Numeral } from '../quantity.js';
import type { Context } from './context.js';

/** The group mark and the decimal mark of each method. A digit stands for a gap of that size. */
const METHODS = ',. ., ,. 3, 3. 5, 5.'.split(' ');

/** Applies `method` and `group`: a numeral's digits, with `,` for each group, and the marks to draw. */
export function applyMarks(
  { whole, fraction, groupMark, decimalMark = '.' }: Numeral,
  { settings: { method = '0', order, group }, labels }: Context,
): [whole: string, fraction: string, groupMark: string, decimalMark: string] {
  const locale = method === 'locale' ? localeOf(labels.tag) : undefined;
  // Beside a decimal comma a new dot would make the number ambiguous.
  const typed = (groupMark ?? (decimalMark === ',' ? ' ' : ',')) + decimalMark;
  const [mark = '', decimal = ''] = (locale?.marks ?? (method === '0' && !order ? typed : METHODS[+method]!))
    .replace(/\s/, '3')
    .replace("'", '’');
  const isGap = /\d/.test(mark);

  // Placeholders spell out their own groups.
  if ((groupMark ?? group) && !/_/.test(whole + fraction)) {
    const isLong = (digits: string): boolean => group === 'auto' && ungroup(digits).length > 4;
    const regroups = isLong(whole) || (!group && locale && /,/.test(whole));
    whole = regroups ? groupWhole(ungroup(whole), locale?.groupSize) : group ? ungroup(whole) : whole;
    if (isGap && isLong(fraction)) fraction = groupFraction(ungroup(fraction));
    else if (group ?? (!isGap && groupMark === ' ')) fraction = ungroup(fraction);
  }
  return [whole, fraction, mark, decimal];
}
