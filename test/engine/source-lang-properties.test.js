import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { toSpeech, toText, typesetUnit } from 'unit-text/engine';
import { parseKey } from '../../dist/esm/engine/extras/source-languages/keys.js';
import { findPack } from '../../dist/esm/engine/language/packs.js';
import { ENTRIES, isUnit, vocabularyFor } from '../../dist/esm/engine/vocabulary/index.js';
import { loadPacks, TAGS } from './support/packs.js';

await loadPacks();

const FOREIGN = TAGS.filter((tag) => tag !== 'en-GB');

const NAMED = ENTRIES.filter((entry) => isUnit(entry) && entry.names && !entry.name.includes('per')).map(
  ({ names }) => names.other,
);
const PREFIXED = ['n', 'µ', 'm', 'c', 'd', 'da', 'h', 'k', 'M', 'G', 'T'].flatMap((prefix) =>
  ['m', 'g', 'L', 's', 'W', 'Pa', 'F', 'Hz'].map((unit) => prefix + unit),
);
// prettier-ignore
const COMPOUND = [
  'm2', 'km2', 'mm3', 's2', 'ft2', 'in3', 'km/h', 'm/s', 'm/s2', 'mi/h', 'kg/m3', 'mg/dL', 'mmol/L', 'g/t', 'W/m2',
  'L/min', 'mg/kg/d', 'L/100 km', 'kWh', 'MWh/yr', 'Mbit/s', 'GB', 'KiB', 'rpm', 'psi', 'ppm', 'N m', 'N s', 'kg m/s2',
  'W/(m K)', 'J/K', 'ampere', '°C/min', '%/yr', '/s',
];
/** Between them they reach every plural category of every pack. */
const NUMBERS = ['1', '2', '3', '5', '11', '21', '0', '1.5', '100', '1000000', '2-4', '-7', '1/2'];

/** Names that differ in English for one and the same unit. */
const SYNONYMS = [
  [/microns?/, 'micrometer'],
  [/food calories?/, 'kilocalorie'],
  [/metric (?=\w+spoon)/, ''],
  [/pounds?-force per square inch/, 'pound per square inch'],
];

/** A quantity in English words, whatever its spelling; nothing if it is reported. */
function meaningOf(source, settings) {
  const result = typesetUnit(source, { ...settings, method: 'locale', group: 'none' });
  if (result.diagnostics.length > 0) return undefined;
  const speech = toSpeech(result);
  const words = SYNONYMS.reduce((text, [name, same]) => text.replace(name, same), speech);
  const [dividend, ...divisors] = words.split(' per ').map((part) => part.replace(/s\b|[\s-]/g, ''));
  return [dividend, ...divisors.sort()].join(' per ');
}

describe('what form="long" writes reads back as the same quantity, or is reported', () => {
  const units = [...NAMED, ...PREFIXED, ...COMPOUND];
  const total = { written: 0, read: 0 };

  for (const [offset, tag] of FOREIGN.entries()) {
    it(`in ${tag}`, () => {
      const wrong = [];
      const own = { written: 0, read: 0 };
      for (const [index, unit] of units.entries()) {
        for (const step of [0, 6]) {
          const source = `${NUMBERS[(offset + index + step) % NUMBERS.length]} ${unit}`;
          const write = (form) => typesetUnit(source, { lang: tag, method: 'locale', form });
          const long = write('long');
          const text = toText(long);
          // The pack has no name for it.
          if (long.diagnostics.length > 0 || text === toText(write('symbol'))) continue;
          own.written++;
          const meaning = meaningOf(text, { sourceLang: tag });
          if (meaning === undefined) continue;
          own.read++;
          if (meaning !== meaningOf(source)) wrong.push(`${source}: “${text}” is read as ${meaning}`);
        }
      }
      assert.deepEqual(wrong, []);
      assert.ok(own.read > 0.9 * own.written, `${own.read} of ${own.written} are read`);
      total.written += own.written;
      total.read += own.read;
    });
  }

  it('and nearly all of it is read', (test) => {
    test.diagnostic(`${total.read} of ${total.written} are read`);
    assert.ok(total.read > 0.98 * total.written);
  });
});

describe('international symbols mean the same under every source-lang, or are reported', () => {
  const sources = [
    ...PREFIXED,
    ...COMPOUND,
    'min',
    'h',
    'd',
    'ha',
    't',
    'A',
    'V',
    'kN',
    'MN',
    'mN',
    'mol',
    'bar',
    'A h',
    'kW h',
    'm s-1',
  ].map((unit) => `25 ${unit}`);
  const meanings = sources.map((source) => meaningOf(source));

  /** Nobody writes these for the SI's units, and everybody for the language's own. */
  const EVERYDAY = {
    dag: ['af', 'da', 'is', 'nb', 'nl', 'nn', 'no', 'sv'],
    cs: ['fr'],
    hs: ['es'],
    ks: ['cs', 'sk'],
    Tm: ['es'],
    TL: ['de', 'nl'],
  };

  for (const tag of FOREIGN) {
    it(`in ${tag}`, () => {
      const changed = sources.filter(
        (source, index) =>
          !EVERYDAY[source.slice(3)]?.includes(tag) &&
          ![undefined, meanings[index]].includes(meaningOf(source, { sourceLang: tag })),
      );
      assert.deepEqual(changed, []);
    });
  }
});

describe('no digit is lost among the words of a language', () => {
  const WORDS = {
    de: ['Meter', 'pro', 'bis', 'Pfund', 'EL', 'Min.', 'Grad', 'C', 'Zoll', 'mal', 'am', 'Tag', 'Stück', '€'],
    zh: ['米', '每', '小时', '摄氏', '度', '到', '分', '斤', '饭', '平方', '百分之', 'km', '、', '年'],
    ja: ['時速', 'キロ', 'メートル', '大さじ', 'と', 'から', '毎', '秒', '摂氏', '度', 'マイル'],
    tr: ['%', 'yüzde', 'saatte', 'metre', 'ila', 'kare', 'mil'],
    sw: ['mita', 'saa', 'kwa', 'maili', 'hadi', 'mraba'],
  };
  // A power word adds a 2 or a 3, so only higher digits are used and counted.
  const OTHERS = ['5', '47', '4,6', '89', '-', '/', '(', ')', '.'];
  const digitsOf = (text) => text.normalize('NFKC').replace(/[^4-9]/g, '');

  for (const [tag, words] of Object.entries(WORDS)) {
    it(`in ${tag}`, () => {
      const piece = fc.tuple(fc.constantFrom('', ' '), fc.constantFrom(...words, ...OTHERS));
      const sources = fc.array(piece, { minLength: 2, maxLength: 7 }).map((pieces) => pieces.flat().join(''));
      for (const source of fc.sample(sources, { seed: 1, numRuns: 1500 })) {
        const text = toText(typesetUnit(source, { sourceLang: tag, lang: tag }));
        assert.equal(digitsOf(text), digitsOf(source), `${source} is shown as ${text}`);
      }
    });
  }
});

describe('every wordlist', () => {
  const wordlists = FOREIGN.map((tag) => [tag, findPack(tag.toLowerCase()).wordlist]);

  it('names only units that exist', () => {
    const grammar = ['to', 'and', 'or', 'by', 'per', 'of', 'ending', 'square', 'cubic'];
    const keys = new Set(
      wordlists.flatMap(([, { synonyms }]) => Object.keys(synonyms).map((key) => key.split('-')[0])),
    );
    const unknown = [...keys].filter((key) => !grammar.includes(key) && !parseKey(key, vocabularyFor([])));
    assert.deepEqual(unknown, []);
  });

  it('has a word for a range, and each is read', () => {
    for (const [tag, { synonyms }] of wordlists) {
      assert.ok(synonyms.to.length > 0, tag);
      for (const word of synonyms.to) {
        assert.equal(toSpeech(typesetUnit(`2 ${word} 3 kg`, { sourceLang: tag })), '2 to 3 kilograms', tag);
      }
    }
  });
});
