import type { Context } from '../context.js';
import { decimalMarkOf, isLanguage, localeOf } from '../support/locale.js';
import { groupFraction, groupWhole, ungroup } from '../quantity/digit-groups.js';
import type { Numeral } from '../quantity/model.js';
import { GAP_SIZES } from './tree.js';

export interface NumberMarks {
  /** A character, or the size of a gap. */
  group: string | number;
  decimal: string;
}

const METHODS: Record<string, NumberMarks> = {
  0: { group: ',', decimal: '.' },
  1: { group: '.', decimal: ',' },
  2: { group: ',', decimal: '.' },
  3: { group: GAP_SIZES.small, decimal: ',' },
  4: { group: GAP_SIZES.small, decimal: '.' },
  5: { group: GAP_SIZES.big, decimal: ',' },
  6: { group: GAP_SIZES.big, decimal: '.' },
};

const marksFrom = (group: string, decimal: string): NumberMarks => ({
  group: /\s/.test(group) ? GAP_SIZES.small : group.replace("'", '’'),
  decimal,
});

/** The marks that `method` asks for. Nothing where each number keeps its own. */
export function chosenMarks({ settings: { method = '0', order }, labels }: Context): NumberMarks | undefined {
  if (method !== 'locale') return method === '0' && !order ? undefined : METHODS[method];
  const { groupMark, decimalMark } = localeOf(labels.tag);
  return marksFrom(groupMark, decimalMark);
}

export function marksOf({ groupMark, decimalMark = '.' }: Numeral, context: Context): NumberMarks {
  // Beside a decimal comma a new dot would make the number ambiguous.
  return chosenMarks(context) ?? marksFrom(groupMark ?? (decimalMark === ',' ? ' ' : ','), decimalMark);
}

/** The decimal mark to speak, where a screen reader would misread the marks that are shown. Groups are then silent. */
export function spokenDecimalMark({ decimal }: NumberMarks, context: Context): string | undefined {
  const { labels, settings, sourceLanguage } = context;
  if (labels.english) return '.';
  const areKnown = (settings.order ?? settings.origin ?? sourceLanguage) !== undefined;
  const expected = areKnown && isLanguage(labels.tag) ? decimalMarkOf(labels.tag) : decimal;
  return expected === decimal ? undefined : expected;
}

/** A numeral's digits, with `,` wherever `group` and `method` want a group mark. */
export function groupsOf(
  numeral: Numeral,
  marks: NumberMarks,
  context: Context,
): { whole: string; fraction: string } {
  const { whole, fraction, groupMark } = numeral;
  const { method, group } = context.settings;
  // Placeholders spell out their own groups.
  if ((!groupMark && !group) || (whole + fraction).includes('_')) return numeral;

  const isLong = (digits: string): boolean => group === 'auto' && ungroup(digits).length > 4;
  const size = method === 'locale' ? localeOf(context.labels.tag).groupSize : undefined;
  const isGap = typeof marks.group === 'number';
  const groups = { whole: group ? ungroup(whole) : whole, fraction };
  if (isLong(whole) || (!group && size && whole.includes(',')))
    groups.whole = groupWhole(ungroup(whole), size);
  if (isGap && isLong(fraction)) groups.fraction = groupFraction(ungroup(fraction));
  else if (group || (!isGap && groupMark === ' ')) groups.fraction = ungroup(fraction);
  return groups;
}
