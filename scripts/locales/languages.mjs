/**
 * The packs that are built, and where each departs from CLDR. A language may have these fields:
 *
 * - `source`: the CLDR locale, if it is not the pack's tag.
 * - `also`: more tags that the pack serves.
 * - `symbols`: the language writes its symbols in Cyrillic.
 * - `divisorCase`: the case that “per” governs, where CLDR does not say.
 * - `particle`: a word between number and name, which prefixes must not join.
 * - `prefixes`: a function that corrects each prefix pattern, or drops it.
 * - `arc`: a pattern that tells the arcminute from a minute of the same name.
 * - `omit`: units whose CLDR name is wrong.
 * - `labels`: symbols, words and prefix patterns that replace CLDR's.
 */

// prettier-ignore
const PLAIN = [
  'af', 'ar', 'az', 'bg', 'bn', 'da', 'de', 'es', 'et', 'eu', 'fa', 'fi', 'fr', 'gl', 'gu', 'hi', 'hr', 'hu', 'hy',
  'id', 'ka', 'km', 'kn', 'ko', 'lv', 'mk', 'ml', 'mr', 'ms',  'ne', 'nl', 'nn', 'pa', 'sl', 'sq', 'sr',
  'sr-Latn', 'sv', 'ta', 'te', 'th', 'tr', 'ur', 'uz', 'zh',
];

/** Their name for the horsepower means the metric one, of 735 W. */
// prettier-ignore
const METRIC_HORSEPOWER = [
  'be', 'bg', 'ca', 'cs', 'da', 'de', 'es', 'et', 'fi', 'fr', 'hr', 'hu', 'it', 'ja', 'ko', 'lt', 'lv', 'nb', 'nl',
  'nn', 'no', 'pl', 'pt', 'pt-PT', 'ro', 'ru', 'sk', 'sl', 'sr', 'sr-Latn', 'sv', 'tr', 'uk', 'zh',
];

const prefixLabels = (words) =>
  Object.fromEntries(Object.entries(words).map(([prefix, word]) => [`${prefix}-long`, `${word}{0}`]));

// CLDR has lengths in place of these prefixes: its “kilo” is “kilometre”.
// prettier-ignore
const TRADITIONAL = {
  atto: '阿', femto: '飛', pico: '皮', micro: '微', milli: '毫', centi: '厘', deci: '分',
  hecto: '百', kilo: '千', mega: '百萬', giga: '吉', peta: '拍',
};
const TAIWAN = {
  prefixes: () => undefined,
  labels: prefixLabels({ ...TRADITIONAL, nano: '奈', tera: '兆' }),
};
const HONG_KONG = {
  prefixes: () => undefined,
  labels: prefixLabels({ ...TRADITIONAL, nano: '納', tera: '太' }),
};

// CLDR's prefixes carry the stress of “quilômetro”, which no other unit gives them.
const unstressed = (pattern) => pattern.normalize('NFD').replace(/\p{M}/gu, '');

// CLDR has “pixels per inch”.
const DOTS_AS_PIXELS = { omit: ['dotperinch'] };

const NORWEGIAN = { source: 'no', also: ['no', 'nb'] };

const OPTIONS = {
  ...Object.fromEntries(PLAIN.map((tag) => [tag, {}])),
  // CLDR has “per gallon”.
  am: { omit: ['gallon'] },
  be: { symbols: true },
  ca: DOTS_AS_PIXELS,
  cs: { arc: '{0} oblouku', divisorCase: 'accusative', labels: { 'per-long': '{0} na {1}' } },
  el: { divisorCase: 'accusative' },
  'en-GB': { also: ['en-CA'] },
  fil: { particle: 'na', also: ['tl'] },
  // A maqaf joins “and” to digits.
  he: { labels: { and: '{0} ו־{1}' } },
  is: DOTS_AS_PIXELS,
  // CLDR's “al” suits only masculine nouns.
  it: { labels: { 'per-long': '{0} per {1}' } },
  ja: { arc: '{0}角' },
  // CLDR's henry is the prefix giga, and its tesla is tera.
  kk: { symbols: true, labels: { henry: 'Гн', siemens: 'См', tesla: 'Тл' } },
  // CLDR has “pentabyte”.
  lt: { omit: ['petabyte'] },
  // CLDR has “hectometer”.
  my: { omit: ['hectoliter'] },
  nb: NORWEGIAN,
  no: NORWEGIAN,
  pl: { divisorCase: 'accusative' },
  pt: { prefixes: unstressed },
  'pt-PT': { prefixes: unstressed },
  ro: { particle: 'de' },
  ru: { arc: '{0} дуги', symbols: true, divisorCase: 'accusative', labels: { 'per-long': '{0} на {1}' } },
  sk: { divisorCase: 'accusative', labels: { 'per-long': '{0} na {1}' } },
  // CLDR has “kilowatts per hour”, and “degrees” with no scale.
  sw: { omit: ['kilowatthour', 'celsius'] },
  // CLDR's “метр. т” takes no prefix.
  uk: { symbols: true, divisorCase: 'accusative', labels: { tonne: 'т' } },
  vi: { arc: '{0} cung' },
  'zh-Hant': { ...TAIWAN, also: ['zh-TW'] },
  'zh-TW': { ...TAIWAN, source: 'zh-Hant', also: ['zh-Hant'] },
  // CLDR's bit starts with a measure word, which takes no prefix.
  'zh-HK': { ...HONG_KONG, omit: ['bit'], source: 'zh-Hant-HK', also: ['zh-MO', 'zh-Hant-HK', 'zh-Hant-MO'] },
};

export const LANGUAGES = Object.fromEntries(
  Object.entries(OPTIONS).map(([tag, options]) => [
    tag,
    { ...options, metricHorsepower: METRIC_HORSEPOWER.includes(tag) },
  ]),
);
