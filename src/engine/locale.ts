import { memoize } from './memoize.js';

/** How a language writes and counts numbers. */
export interface Locale {
  decimal: string;
  group: string;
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
  const partsOf = (value: number, style?: 'percent'): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(tags, { style, numberingSystem: 'latn' }).formatToParts(value);
  const number = partsOf(123456789.5);
  const find = (type: string): string | undefined => number.find((part) => part.type === type)?.value;
  const percent = partsOf(0.5, 'percent');
  const indexOf = (type: string): number => percent.findIndex((part) => part.type === type);
  const plurals: Intl.PluralRules[] = [];
  return {
    decimal: find('decimal')!,
    group: find('group') ?? ' ',
    groupSize: find('integer')!.length,
    percentFirst: indexOf('percentSign') < indexOf('integer'),
    percentSpaced: percent.some((part) => /\s/.test(part.value)),
    pluralOf: (value, places) =>
      (plurals[places] ??= new Intl.PluralRules(tags, { minimumFractionDigits: places })).select(value),
  };
});
