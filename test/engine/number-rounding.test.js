import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { outcomeOf } from './support/check.js';

const LONG = '123456789012345678901234567895';

const EXAMPLES = {
  'a half rounds away from zero': [
    ['0.5', { places: 0 }, '1'],
    ['2.5', { places: 0 }, '3'],
    ['-2.5', { places: 0 }, '−3'],
    ['1.015', { places: 2 }, '1.02'],
    ['1.4999999999999999999999', { places: 0 }, '1'],
    ['0.05', { places: 0 }, '0'],
  ],
  'a carry runs through': [
    ['9.995', { places: 2 }, '10.00'],
    ['0.0995', { figures: 2 }, '0.10'],
    ['999,999.5', { places: 0 }, '1,000,000'],
    ['9999.5', { places: 0, group: 'auto' }, '10,000'],
    ['9.996', { places: 2, notation: 'scientific' }, '1.00 × 10¹'],
    ['999.96', { places: 1, notation: 'engineering' }, '1.0 × 10³'],
    ['999.96 m', { figures: 3, notation: 'prefix' }, '1.00 km'],
    ['999999.6 m2', { places: 0, notation: 'prefix' }, '1 km²'],
    ['1.234 ± 0.096', { figures: 1 }, '1.2 ± 0.1'],
  ],
  'zero stays zero': [
    ['0', { places: 2 }, '0.00'],
    ['0', { figures: 3 }, '0'],
    ['0e5', { notation: 'plain' }, '0'],
    ['0.00', { notation: 'engineering' }, '0.00'],
    ['0.00 km', { notation: 'prefix' }, '0.00 km'],
    ['0 ± 0.012', { figures: 1 }, '0.00 ± 0.01'],
  ],
  'zero has a minus only as typed': [
    ['-0.0', {}, '−0.0'],
    ['-0', { places: 1 }, '0.0'],
    ['-0.4', { places: 0 }, '0'],
    ['-0.5', { places: 0 }, '−1'],
    ['-0.004 ± 0.3', { figures: 1 }, '0.0 ± 0.3'],
  ],
  'a bound is not rounded to zero': [['<0.004', { places: 2 }, '< 0.004']],
  'zeros that end a fraction are significant': [
    ['1.500e3', { notation: 'scientific' }, '1.500 × 10³'],
    ['1.500e-3', { notation: 'plain' }, '0.001500'],
    ['4700.0 ohm', { notation: 'prefix' }, '4.7000 kΩ'],
    ['0.0250 kg', { notation: 'prefix' }, '25.0 g'],
  ],
  'zeros that end a whole number are significant only if an uncertainty or a setting says so': [
    ['1200', { notation: 'scientific' }, '1.2 × 10³'],
    ['1200', { notation: 'scientific', figures: 4 }, '1.200 × 10³'],
    ['1200 ± 5', { notation: 'scientific' }, '(1.200 ± 0.005) × 10³'],
    ['1200 ± 100', { notation: 'scientific' }, '(1.2 ± 0.1) × 10³'],
    ['1200(10)', { notation: 'scientific' }, '1.200(10) × 10³'],
  ],
  'a 30-digit number keeps its digits': [
    [LONG, { places: 1 }, `${LONG}.0`],
    [LONG, { figures: 29 }, '123456789012345678901234567900'],
    [LONG, { notation: 'scientific' }, '1.23456789012345678901234567895 × 10²⁹'],
    [LONG, { group: 'auto' }, '123,456,789,012,345,678,901,234,567,895'],
    [`0.${LONG}`, { places: 29 }, '0.12345678901234567890123456790'],
    [`${LONG}e-30`, { notation: 'plain' }, `0.${LONG}`],
    [`${LONG} ± 0.5`, { uncertainty: 'compact' }, `${LONG}.0(5)`],
  ],
};

for (const [behaviour, examples] of Object.entries(EXAMPLES)) {
  describe(behaviour, () => {
    for (const [source, settings, expected] of examples) {
      it(`${source} with ${JSON.stringify(settings)} is ${expected}`, () => {
        const { text, codes } = outcomeOf(source, settings);
        assert.deepEqual({ text, codes }, { text: expected, codes: [] });
      });
    }
  });
}
