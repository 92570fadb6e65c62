// The units that a browser's languages ask for, by CLDR's order: `-u-mu-`, `-u-ms-`, `-u-rg-`, and then the region.
import type { Reader } from '../../extra.js';
import type { SystemName } from '../../settings/declarations.js';
import { scaleIn, type Scale } from './scales.js';

/** CLDR's measurement systems, with the territories of the United States. All other regions are metric. */
const REGIONS: Partial<Record<SystemName, string[]>> = {
  us: ['US', 'LR', 'AS', 'GU', 'MP', 'PR', 'UM', 'VI'],
  uk: ['GB', 'MM'],
};

const SYSTEM_BY_MS = new Map<string | undefined, SystemName>([
  ['metric', 'metric'],
  ['ussystem', 'us'],
  ['uksystem', 'uk'],
  ['imperial', 'uk'],
]);

const SCALE_BY_MU = new Map<string | undefined, Scale>([
  ['celsius', 'celsius'],
  ['fahrenhe', 'fahrenheit'],
]);

function localeOf(tag: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

const keywordOf = (locale: Intl.Locale, key: string): string | undefined =>
  new RegExp(`-u-(?:\\w{2,8}-)*?${key}-(\\w{3,8})`).exec(locale.toString())?.[1];

const systemIn = (region: string): SystemName =>
  (Object.keys(REGIONS) as SystemName[]).find((system) => REGIONS[system]!.includes(region)) ?? 'metric';

/**
 * The first language decides. Its later tags fill in what it leaves open, as in `en, en-GB`. Another language
 * does not, since browsers all over the world list `en-US` after their own.
 */
export function readerOfLanguages(tags: readonly string[]): Reader {
  const valid = tags.flatMap((tag) => localeOf(tag) ?? []);
  const [first] = valid;
  if (!first) return { system: 'none' };
  const locales = valid.filter(({ language }) => language === first.language);
  const stated = <T>(valueIn: (locale: Intl.Locale) => T | undefined): T | undefined =>
    locales.map(valueIn).find((value) => value !== undefined);

  const override = stated((locale) => /^[a-z]{2}/.exec(keywordOf(locale, 'rg') ?? '')?.[0].toUpperCase());
  const region = override ?? stated((locale) => locale.region) ?? first.maximize().region ?? '';
  const system = stated((locale) => SYSTEM_BY_MS.get(keywordOf(locale, 'ms')));
  const scale = stated((locale) => SCALE_BY_MU.get(keywordOf(locale, 'mu')));
  return system ? { system, scale } : { system: systemIn(region), scale: scale ?? scaleIn(region) };
}
