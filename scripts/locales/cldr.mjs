// Reads the CLDR packages, and tells their translations from the placeholders that they inherit.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export const VERSION = require('cldr-units-full/package.json').cldrVersion;
export const LICENCE = readFileSync(require.resolve('cldr-units-full/LICENSE'), 'utf8');
export const LOCALES = require('cldr-core/availableLocales.json').availableLocales.full;

const supplemental = (file) => require(`cldr-core/supplemental/${file}.json`).supplemental;
const main = (part, tag, file) => require(`cldr-${part}-full/main/${tag}/${file}.json`).main[tag][file];

export const PARENTS = supplemental('parentLocales').parentLocales.parentLocale;
export const LIKELY = supplemental('likelySubtags').likelySubtags;

const languageOf = (tag) => tag.split('-')[0];

export const scriptOf = (tag) =>
  /-([A-Z][a-z]{3})\b/.exec(tag)?.[1] ?? (LIKELY[tag] ?? LIKELY[languageOf(tag)]).split('-')[1];

/** The plural categories of a language. */
export const pluralsOf = (tag) =>
  Object.keys(supplemental('plurals')['plurals-type-cardinal'][languageOf(tag)]).map((key) =>
    key.replace('pluralRule-count-', ''),
  );

/** How the `plural` or the `case` of a compound passes to its first and second part. */
export function derivationOf(tag, feature, structure) {
  const { grammaticalData } = supplemental('grammaticalFeatures');
  const key = `deriveComponent-feature-${feature}-structure-${structure}`;
  const { _value0, _value1 } = grammaticalData[languageOf(tag)]?.[key] ?? grammaticalData.und[key];
  return [_value0, _value1];
}

/** Units, prefixes and compound patterns by id, without the category: `meter`, not `length-meter`. */
export const unitsOf = (tag, width) =>
  Object.fromEntries(
    Object.entries(main('units', tag, 'units')[width]).map(([id, unit]) => [
      id.replace(/^[a-z]+-/, ''),
      unit,
    ]),
  );

export const listPatternOf = (tag, type) => main('misc', tag, 'listPatterns')[`listPattern-type-${type}`][2];

export const rangePatternOf = (tag) =>
  main('numbers', tag, 'numbers')['miscPatterns-numberSystem-latn'].range;

export const compactPatternsOf = (tag, width) =>
  main('numbers', tag, 'numbers')['decimalFormats-numberSystem-latn'][width].decimalFormat;

/** Without direction marks and special spaces: the typesetter sets both. */
export const tidy = (pattern) =>
  pattern
    ?.replace(/[\u200b\u200e\u200f\u061c]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

export const wordsOf = (pattern) => tidy(pattern.replace(/\{\d\}/g, ''));

const ROOT = unitsOf('und', 'long');
const ENGLISH = unitsOf('en', 'long');

/** Whether a long pattern is a symbol or English that stands in for a missing translation. */
export function isPlaceholder(tag, id, pattern) {
  const words = wordsOf(pattern).toLowerCase();
  const isIn = (units) =>
    Object.entries(units[id] ?? {}).some(
      ([key, value]) => /Pattern/.test(key) && wordsOf(value).toLowerCase() === words,
    );
  if (/[°%‰‱′″²³]/.test(words) || (scriptOf(tag) !== 'Latn' && /[a-z]/.test(words))) return true;
  // Short names such as “watt”, “bar” and “per meter” are shared by many languages.
  return isIn(ENGLISH) ? /\w \w+ \w|^(?!per )\w+ \w+s$/.test(words) : isIn(ROOT);
}
