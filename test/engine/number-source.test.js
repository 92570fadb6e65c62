import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import * as core from 'unit-text/core/engine';
import { toNumber, toSpeech, toText, typesetDigits, typesetUnit } from 'unit-text/engine';
import 'unit-text/locales/de';
import { check } from './support/check.js';

const plain = (result) => toText(result).replace(/\s/g, ' ');
const NOISE = 0.1 + 0.2 - 0.3;
const LANGUAGES = [
  {},
  { lang: 'de' },
  { lang: 'de', sourceLang: 'de' },
  { order: 'reverse' },
  { sourceLang: 'fr' },
];

describe('a number with a unit', () => {
  for (const [number, settings, text] of [
    [NOISE, { unit: 'degC', places: 1, to: 'degF' }, '0.0 °C (32.0 °F)'],
    [-NOISE, { unit: 'degC', places: 1 }, '0.0 °C'],
    [NOISE, { unit: 'degC', figures: 2, to: 'degF' }, '5.6 × 10⁻¹⁷ °C (32 °F)'],
    [1e-7, { unit: 'm', places: 8 }, '0.00000010 m'],
    [0.0001, { unit: 'km', places: 1, to: 'mi' }, '0.0 km (0.0 mi)'],
    [1.5e21, { unit: 'B', places: 1, notation: 'prefix' }, '1.5 ZB'],
    [1.125, { unit: 'km', lang: 'de', to: 'mi' }, '1,125 km (0,699 mi)'],
    [1.125, { unit: 'Zoll', lang: 'de', sourceLang: 'de' }, '1,125 Zoll'],
    [1.125, { unit: 'km', lang: 'de', method: 2 }, '1.125 km'],
    [2, { unit: 'L', sourceLang: 'de', via: '1,500 kg/L', to: 'kg', places: 0 }, '2 L (3 kg)'],
    ['1.50', { unit: 'm' }, '1.50 m'],
    [0, { unit: 'm' }, '0 m'],
    [5.25, { unit: '10^9/L', places: 1 }, '5.3 × 10⁹/L'],
    [5, { unit: '1/s' }, '5 1/s'],
  ]) {
    it(`${number} under ${JSON.stringify(settings)} is ${text}`, () => {
      const result = typesetUnit(number, settings);
      assert.deepEqual([plain(result), result.diagnostics], [text, []]);
    });
  }

  it('shows a dash, and has no value, where it is missing or not finite', () => {
    for (const missing of [null, undefined, '', NaN, Infinity, -Infinity, 'null']) {
      const result = typesetUnit(missing, { unit: 'degC', to: 'degF', places: 1 });
      assert.deepEqual([plain(result), result.diagnostics, toNumber(result)], ['—', [], NaN]);
    }
  });

  for (const [value, unit, setting] of [
    ['1,500', 'km', 'value'],
    ['1-2', 'km', 'value'],
    [5, '100 km', 'unit'],
  ]) {
    it(`leaves ${value} with ${unit} as given, and reports it`, () => {
      const result = typesetUnit(value, { unit, to: 'mi' });
      const settings = result.diagnostics.map((diagnostic) => diagnostic.setting);
      assert.deepEqual([plain(result), settings, toNumber(result)], [`${value} ${unit}`, [setting], NaN]);
    });
  }

  it('needs no extra', () =>
    assert.equal(plain(core.typesetUnit(1.125, { unit: 'km', lang: 'de' })), '1,125 km'));
});

describe('a JavaScript number', () => {
  it('keeps its value in any language, with or without a unit', () => {
    const thousandths = fc.integer({ min: -999_999, max: 999_999 }).map((count) => count / 1000);
    const numbers = fc.oneof(thousandths, fc.double({ min: 1e-30, max: 1e30, noNaN: true }));
    check(fc.tuple(numbers, fc.constantFrom(...LANGUAGES)), ([number, settings]) => {
      for (const result of [
        typesetDigits(number, settings),
        typesetUnit(number, { ...settings, unit: 'km' }),
      ]) {
        assert.deepEqual([toNumber(result), result.diagnostics], [number, []]);
      }
    });
  });

  it('is spoken with the listener’s decimal mark', () =>
    assert.equal(toSpeech(typesetDigits(1.125, { lang: 'de' })), '1,125'));

  it('differs from the same digits in a string, which an author may have typed', () =>
    assert.equal(toNumber(typesetDigits('1.125', { sourceLang: 'de' })), 1125));
});
