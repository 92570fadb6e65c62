import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  ENTRIES,
  isUnit,
  spellsAnotherUnit,
  unitNamed,
  vocabularyFor,
} from '../../dist/esm/engine/vocabulary/index.js';
import { outcomeOf } from './support/check.js';

const vocabulary = vocabularyFor([]);
const keywords = vocabulary.listKeywords().filter(({ entry }) => isUnit(entry));

const repeated = (list) => [...new Set(list.filter((item, index) => list.indexOf(item) !== index))].sort();

describe('the records', () => {
  it('share an internal name only where one unit has a sign and letters, or two differ by case', () =>
    assert.deepEqual(repeated(ENTRIES.map(({ name }) => name)), ['arcminute', 'arcsecond', 'dbc']));

  it('share a keyword only where the order or the prefix settles it', () => {
    const shared = repeated(keywords.filter(({ isSymbol }) => isSymbol).map(({ keyword }) => keyword));
    assert.deepEqual(
      shared.map((symbol) => `${symbol} ${vocabulary.findUnit(symbol).unit.name}`),
      ['B byte', 'M molar', 'R r', 'b barn'],
    );
    assert.deepEqual(
      repeated(keywords.filter(({ isSymbol }) => !isSymbol).map(({ keyword }) => keyword)),
      [],
    );
  });

  it('are each read after a number, by every keyword, with no diagnostic', () => {
    const reported = keywords.filter(({ keyword }) => outcomeOf(`20 ${keyword}`).codes.length > 0);
    assert.deepEqual(
      reported.map(({ keyword }) => keyword),
      [],
    );
  });
});

describe('a spelling', () => {
  for (const [source, text, speech] of [
    ['2 INCHES', '2 in', '2 inches'],
    ['1 Inch', '1 inch', '1 inch'],
    ['2 Cups', '2 cups', '2 cups'],
    ['2 kilos', '2 kg', '2 kilograms'],
    ['2 kilos a day', '2 kg/d', '2 kilograms per day'],
    ['2 milliunits', '2 milliunits', '2 milliunits'],
    ['500 gm', '500 gm', '500 grams'],
    ['12 kts', '12 kts', '12 knots'],
    ['3 Furlongs', '3 Furlongs', '3 furlongs'],
    ['5 U.S. gallons', '5 US gal', '5 US gallons'],
    ['2 UK pints', '2 imp pt', '2 imperial pints'],
    ['2 US tons', '2 short tons', '2 short tons'],
    ['120 mm[Hg]', '120 mmHg', '120 millimeters of mercury'],
    ['98 [degF]', '98 °F', '98 degrees Fahrenheit'],
    ['5 mg dose', '5 mg dose', '5 milligrams dose'],
    ['3000 yr BP', '3000 yr BP', '3000 years BP'],
    ['5 pg cell-1', '5 pg⋅cell⁻¹', '5 picograms per cell'],
  ]) {
    it(`is read in ${source}`, () => assert.deepEqual(outcomeOf(source), { text, speech, codes: [] }));
  }

  it('is not found in an English word', () => {
    for (const word of ['exam', 'petal', 'decay', 'megas', 'are'])
      assert.equal(vocabulary.findUnit(word), undefined);
  });

  it('takes no prefix if it is informal: kgm is no kilogram', () =>
    assert.equal(vocabulary.findUnit('kgm'), undefined));
});

describe('a symbol with two meanings', () => {
  for (const source of [
    '100 ct',
    '2592 M',
    '126 b',
    '3 pc',
    '500 Mg',
    '5 Gal',
    '80 qm',
    '12 GA',
    '2 PK',
    '5000 GT',
    '45 RH',
    '5 MBtu',
  ]) {
    it(`is said as its letters in ${source}`, () =>
      assert.deepEqual(outcomeOf(source), { text: source, speech: source, codes: [] }));
  }

  it('has cures that all read', () => {
    const prefixed = keywords.flatMap(({ keyword, entry }) =>
      ['', ...entry.prefixes].map((prefix) => prefix + keyword),
    );
    const cures = new Set(prefixed.flatMap((text) => vocabulary.findUnit(text)?.ambiguity?.meanings ?? []));
    assert.ok(cures.has('fahrenheit') && cures.has('petasiemens'));
    assert.deepEqual(
      [...cures].filter((cure) => outcomeOf(`5 ${cure}`, { form: 'long' }).codes.length > 0),
      [],
    );
  });

  it('is sure once the page registers it, and leaves its prefixed forms alone', () => {
    const page = vocabularyFor([{ category: 'unit', symbols: 'F=fahrenheit pt=pint' }]);
    const found = ['F', 'pt', 'pF'].map((text) => page.findUnit(text));
    assert.deepEqual(
      found.map(({ unit }) => unit.name),
      ['fahrenheit', 'pint', 'farad'],
    );
    assert.ok(found.every(({ ambiguity }) => !ambiguity));
  });
});

describe('a spelled-out prefix', () => {
  const other = (text) => spellsAnotherUnit(vocabulary.findUnit(text), vocabulary)?.unit.name;

  it('may spell another unit', () =>
    assert.deepEqual(['milli in', 'femto tonne'].map(other), ['minute', 'foot']));

  it('does not where the symbol means the same', () => {
    for (const text of ['kilogram', 'deci bel', 'kilotonne']) assert.equal(other(text), undefined);
  });
});

describe('a registration', () => {
  it('keeps its definition to its own vocabulary', () => {
    const page = vocabularyFor([{ category: 'unit', keywords: 'cup', equals: '250 mL' }]);
    assert.equal(page.findUnit('cups').unit.pageDefinition, '250 mL');
    assert.equal(unitNamed('cup').pageDefinition, undefined);
  });

  it('makes a built-in word the page’s own unit, with every prefix', () => {
    const page = vocabularyFor([{ category: 'unit', keywords: 'furlong', symbols: 'fur=furlong' }]);
    assert.equal(page.findUnit('kfur').prefix.name, 'kilo');
    assert.equal(page.findUnit('Furlongs').symbol, undefined);
  });

  it('gives the same vocabulary as an equal one', () => {
    const [first, second] = [1, 2].map(() => vocabularyFor([{ category: 'unit', keywords: 'didot' }]));
    assert.equal(first, second);
  });
});
