import type { ReaderSystem } from '../../settings/declarations.js';

/** CLDR's measurement systems, with the territories of the United States. All other regions are metric. */
const REGIONS: Partial<Record<ReaderSystem, string[]>> = {
  us: ['US', 'LR', 'AS', 'GU', 'MP', 'PR', 'UM', 'VI'],
  uk: ['GB', 'MM'],
};

/** By the value of `-u-ms-`. */
const KEYWORDS: Record<string, ReaderSystem | undefined> = {
  metric: 'metric',
  ussystem: 'us',
  uksystem: 'uk',
  imperial: 'uk',
};

/** The system that a browser's language asks for: its `-u-ms-`, or else that of its likeliest region. */
export function systemOfLocale(tag: string): ReaderSystem | undefined {
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
  const [, keyword = ''] = /-u-(?:\w{2,8}-)*?ms-(\w+)/.exec(locale.toString()) ?? [];
  const region = locale.region ?? locale.maximize().region ?? '';
  const [byRegion = 'metric'] = Object.entries(REGIONS).find(([, regions]) => regions.includes(region)) ?? [];
  return KEYWORDS[keyword] ?? (byRegion as ReaderSystem);
}
