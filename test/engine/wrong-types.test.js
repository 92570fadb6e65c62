import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { toText, typesetUnit } from '../../dist/esm/engine/index.js';
import { SETTING_NAMES } from '../../dist/esm/engine/internal.js';

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('a setting of the wrong type', () => {
  for (const settings of [
    'de',
    { lang: 5 },
    { lang: ['de'] },
    { keywords: {} },
    { keywords: 'point' },
    { keywords: [null] },
    { keywords: [{ category: Symbol('unit') }] },
    { keywords: [{ category: 'unit', keywords: ['point'] }] },
    { keywords: [{ category: 'unit', symbols: 5 }] },
    { labels: 'meter' },
    { labels: [] },
    { labels: { meter: 5 } },
    { labels: { en: { meter: {} } } },
    { places: Symbol('2') },
    { language: {} },
    { to: Object.create(null) },
    { form: () => 'long' },
  ]) {
    it(`is reported and ignored: ${inspect(settings, { breakLength: Infinity, compact: true })}`, () => {
      const result = typesetUnit('5 meter', settings);
      assert.equal(toText(result), '5\xa0m');
      assert.deepEqual(codesOf(result), ['invalid-setting']);
    });
  }

  it('is not null, which counts as unset', () => {
    const result = typesetUnit('5 meter', { lang: null, labels: null, keywords: null, places: null });
    assert.deepEqual(codesOf(result), []);
  });

  it('is not an object that has a text of its own', () => {
    assert.equal(toText(typesetUnit({ toString: () => '1.5 m' }, { places: [2] })), '1.50\xa0m');
  });

  it('never throws', () => {
    const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true });
    const name = fc.constantFrom(...SETTING_NAMES, 'lang', 'labels', 'keywords');
    const holds = (source, settings) => typeof toText(typesetUnit(source, settings)) === 'string';
    fc.assert(fc.property(anything, fc.dictionary(name, anything), holds), { seed: 1, numRuns: 300 });
  });
});
