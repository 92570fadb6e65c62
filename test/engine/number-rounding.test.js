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
  'a direction decides which way to round': [
    ['3.5', { places: 0, rounding: 'half-even' }, '4'],
    ['2.5000001', { places: 0, rounding: 'half-even' }, '3'],
    ['1e-9000', { places: 0, rounding: 'ceil', notation: 'plain' }, '1'],
    ['0.0001', { places: 1, rounding: 'ceil' }, '0.1'],
    ['-0.04', { places: 1, rounding: 'ceil' }, '0.0'],
    ['991', { figures: 2, rounding: 'ceil', notation: 'engineering' }, '1.0 × 10³'],
    ['5.01 +0.11 -0.11', { places: 1, rounding: 'ceil' }, '5.1 +0.2/−0.2'],
    ['5 ft 11.9 in', { places: 0, rounding: 'floor' }, '5 ft 11 in'],
  ],
  'without padding, only the zeros of a carry appear': [
    ['1.20', { places: 4, pad: 'none' }, '1.20'],
    ['1.299', { places: 2, pad: 'none' }, '1.30'],
    ['1.2 ± 0.034', { figures: 2, pad: 'none' }, '1.2 ± 0.034'],
    ['1.2 ± 0.034', { figures: 2, pad: 'none', uncertainty: 'compact' }, '1.200(34)'],
  ],
  'negative places count in the number, not in its mantissa': [
    ['49', { places: -2 }, '0'],
    ['1256 m', { places: -2, notation: 'prefix' }, '1.3 km'],
    ['1.256e3', { places: -2 }, '1.3 × 10³'],
    ['2500000', { places: -2, notation: 'auto' }, '2.5 × 10⁶'],
    ['5 ft 4 in', { places: -1 }, '5 ft 4 in'],
  ],
  'auto is plain from 0.001 to below a million': [
    ['1e-3', { notation: 'auto' }, '0.001'],
    ['0.00099', { notation: 'auto' }, '9.9 × 10⁻⁴'],
    ['999999', { notation: 'auto' }, '999999'],
    ['999999', { notation: 'auto', figures: 3 }, '1.00 × 10⁶'],
  ],
  'prefixes are all that may be chosen': [
    ['5 Mm', { notation: 'prefix', prefixes: 'm k' }, '5000 km'],
    ['0.005 km', { notation: 'prefix', prefixes: 'm, k' }, '5 m'],
    ['5000 km', { notation: 'prefix', prefixes: 'Ki Mi' }, '5000 km'],
    ['1000 kB', { notation: 'prefix', prefixes: 'Ki Mi' }, '976.5625 KiB'],
    ['1023.99 KiB', { notation: 'prefix', prefixes: 'Ki Mi', places: 1 }, '1.0 MiB'],
    ['2048 KiB', { notation: 'prefix', prefixes: 'k M' }, '2.097152 MB'],
    ['2048 KiB', { notation: 'prefix' }, '2048 KiB'],
  ],
  'a unit is repeated only where it belongs to each number': [
    ['1/2 x 3/4 in', { rangeUnit: 'all' }, '1/2 in × 3/4 in'],
    ['5 to 7 million t', { rangeUnit: 'all' }, '5 million t – 7 million t'],
    ['2 x 600 mg', { rangeUnit: 'all' }, '2 × 600 mg'],
    ['20 x 30 cm2', { rangeUnit: 'all' }, '20 × 30 cm²'],
    ['9x5-inch', { rangeUnit: 'all' }, '9 × 5-inch'],
  ],
  'words keep their size': [
    ['1500-meter', { notation: 'prefix' }, '1500-meter'],
    ['12.983 billion kWh', { notation: 'scientific', places: 1 }, '13.0 billion kWh'],
  ],
  'the halves of a complex number are rewritten together': [
    ['3000+4000i ohm', { notation: 'prefix' }, '(3 + 4i) kΩ'],
    ['300-4000i', { notation: 'scientific' }, '(0.3 − 4.0i) × 10³'],
    ['1234.5+0.5678i', { figures: 3 }, '1230 + 0.568i'],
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

it('reports a symbol that is no prefix, and uses the others', () => {
  const { text, codes } = outcomeOf('1500 m', { notation: 'prefix', prefixes: 'K k' });
  assert.deepEqual({ text, codes }, { text: '1.5 km', codes: ['invalid-setting'] });
});
