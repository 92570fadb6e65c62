import { memoize } from './memoize.js';

/** How a language writes and counts numbers. */
export interface Locale {
  /** The group mark and the decimal mark. */
  marks: string;
  /** The size of each group but the last, which has three digits. */
  groupSize: number;
  percentFirst: boolean;
  percentSpaced: boolean;
  /** The plural category of a number that is written with `places` decimals. */
  pluralOf(value: number, places: number): string;
}

/** Pages carry tags such as `nl_NL` and `EN-us`. */
export const normalizeTag = (tag = ''): string => tag.trim().toLowerCase().replace(/_/g, '-');

/** Whether a tag names a language that the platform knows; `auto` and `whatever` do not. */
export const isLanguage = memoize((tag): boolean => {
  try {
    return Intl.PluralRules.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
});

export const localeOf = memoize((tag): Locale => {
  // Naming English keeps the reader's own locale from standing in for an unknown one.
  const tags = isLanguage(tag) ? [tag, 'en'] : 'en';
  const format = (value: number, style?: 'percent'): string =>
    new Intl.NumberFormat(tags, { style, numberingSystem: 'latn' }).format(value);
  const [, group = '', groupMark = ' ', decimalMark] = /(\d+)(\D)?789(.)5/.exec(format(123456789.5))!;
  const percent = format(0.5, 'percent');
  const plurals: Intl.PluralRules[] = [];
  return {
    marks: groupMark + decimalMark!,
    groupSize: group.length,
    percentFirst: /[%٪].*5/.test(percent),
    percentSpaced: /\s/.test(percent),
    pluralOf: (value, places) =>
      (plurals[places] ??= new Intl.PluralRules(tags, { minimumFractionDigits: places })).select(value),
  };
});
