// Compares long names with those of Intl.NumberFormat, which has its own copy of CLDR and its own composer.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { toText, typesetUnit } from 'unit-text/engine';
import { TAGS } from './support/packs.js';

const { cldrVersion } = createRequire(import.meta.url)('cldr-units-full/package.json');
const skip =
  parseInt(process.versions.cldr) !== parseInt(cldrVersion) && `Node has CLDR ${process.versions.cldr}`;

// We have no Scandinavian mile. Intl's names for the rest can be typed as they are.
const UNITS = [
  ...Intl.supportedValuesOf('unit').filter((unit) => unit !== 'mile-scandinavian'),
  ...['kilometer-per-hour', 'meter-per-second', 'mile-per-hour'],
  ...['gram-per-liter', 'liter-per-minute', 'megabyte-per-second'],
];

const NUMBERS = [0, 1, 2, 3, 4, 5, 11, 21, 100, 0.5, 1.5, 1_000_000];

const DIGITAL = 'bit|byte';

/** Where Intl has a name and we keep the symbol: a reason, and the units in each language. */
const SYMBOL_KEPT = {
  'CLDR says “US”, and the quantity does not': {
    fi: 'gallon',
    gl: 'gallon',
    pl: 'gallon|fluid',
    ru: 'gallon|fluid',
  },
  'CLDR has English': {
    el: `${DIGITAL}|stone`,
    fil: 'celsius',
    sv: 'fluid',
    'zh-Hant': DIGITAL,
    'zh-TW': DIGITAL,
  },
  'CLDR’s name is wrong or takes no prefix': { am: 'gallon', sw: 'celsius', 'zh-HK': 'bit' },
};

/** Where the words differ. */
const OTHER_WORDS = {
  'CLDR says “US”, and the quantity does not': { 'en-GB': 'gallon|fluid' },
  'The plural of a weight is “stone”': { en: 'stone' },
  'CLDR has a symbol or a misspelling, and we compose the name': { lt: 'petabyte', 'zh-HK': '.byte' },
  'CLDR abbreviates the divisor after a solidus, and we spell it out': Object.fromEntries(
    ['am', 'az', 'da', 'hr', 'ja', 'lt', 'pt-PT', 'vi', 'zh'].map((tag) => [
      tag,
      '^(gram|liter|megabyte)-per',
    ]),
  ),
};

const lists = (reasons, tag, unit) =>
  Object.values(reasons).some((units) => units[tag] && unit.match(units[tag]));

const tidy = (text) =>
  text
    .replace(/[\u200b\u200e\u200f\u061c]/g, '')
    .replace(/\s+/g, ' ')
    .trim();

function compare(tag) {
  const unexplained = [];
  const options = { numberingSystem: 'latn', useGrouping: false };
  const digits = new Intl.NumberFormat(tag, options);
  for (const unit of UNITS) {
    const intl = new Intl.NumberFormat(tag, { ...options, style: 'unit', unit, unitDisplay: 'long' });
    for (const number of NUMBERS) {
      const source = `${number} ${unit.replaceAll('-', ' ')}`;
      const write = (form) => tidy(toText(typesetUnit(source, { lang: tag, method: 'locale', form })));
      const [ours, theirs] = [write('long'), tidy(intl.format(number))];
      const isExplained =
        ours === theirs ||
        // CLDR has some singulars and duals without digits; we never drop them.
        (/^(ar|he|ne)$/.test(tag) && !/\d/.test(theirs) && ours.startsWith(`${digits.format(number)} `)) ||
        (lists(SYMBOL_KEPT, tag, unit) && ours === write('symbol')) ||
        lists(OTHER_WORDS, tag, unit);
      if (!isExplained) unexplained.push(`${source}: “${ours}”, but Intl has “${theirs}”`);
    }
  }
  assert.deepEqual(unexplained, []);
}

describe('long names are those of Intl, or differ for a known reason', () => {
  it('in built-in English', () => compare('en'));

  for (const tag of TAGS) {
    it(`in ${tag}`, { skip }, async () => {
      await import(`unit-text/locales/${tag}`);
      const rules = new Intl.PluralRules(tag);
      const reached = new Set(NUMBERS.map((number) => rules.select(number)));
      assert.deepEqual(reached, new Set(rules.resolvedOptions().pluralCategories));
      compare(tag);
    });
  }
});
