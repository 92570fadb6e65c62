import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { outcomeOf } from './support/check.js';

/** Sources that once were misread in silence, with what they mean. */
const FOUND = [
  ['2 kg^1/2 m', '2 kg^(1/2)⋅m'],
  ['5 m^2/3', '5 m^(2/3)'],
  ['5 m^2,5', '5 m^(2.5)'],
  ['1.234 10-3 m', '1.234 × 10⁻³ m'],
  ['6.022 1023 mol-1', '6.022 × 10²³ mol⁻¹'],
  ['4-7 +4/-5 m', '4–7 +4/−5 m'],
  ['4.5x10E9/L', '4.5 × 10⁹/L'],
  ['4.5 x 10*3/uL', '4.5 × 10³/µL'],
  ['10*12/L', '10¹²/L'],
  ['10 x 20 x 30 cm (L x W x H)', '10 × 20 × 30 cm (L × W × H)'],
  ['10 cm W x 20 cm H', '10 cm W × 20 cm H'],
  ['5m30s', '5 min 30 s'],
  ['5V2A', '5 V 2 A'],
  ['5 mg N/L', '5 mg N/L'],
  ['2 g C m-2', '2 g C m⁻²'],
  ['1500 Nm3/h', '1500 Nm³/h, as normal cubic meters'],
];

describe('a source is read as meant, or else reported', () => {
  for (const [source, meant] of FOUND) {
    it(source, () => {
      const { text, codes } = outcomeOf(source);
      assert.ok(codes.length || text === meant, `“${text}” is not ${meant}`);
    });
  }
});

describe('a mark after a lone zero', () => {
  for (const [source, order] of [
    ['0.125 mg', 'reverse'],
    ['0,125 mg', 'normal'],
  ]) {
    it(`is not taken as a group mark in ${source}, though the order is ${order}`, () => {
      const { text, codes } = outcomeOf(source, { order, places: 2 });
      assert.deepEqual([text, codes], [source, ['ambiguous-number']]);
    });
  }
});

describe('a rate per so many units', () => {
  for (const [per, shown] of [
    [undefined, '5/(1000 h)'],
    ['solidus', '5/(1000 h)'],
    ['fraction', '5 1/(1000 h)'],
    ['power', '5 (1000 h)⁻¹'],
  ]) {
    it(`is no fraction with per=${per}`, () => assert.equal(outcomeOf('5 per 1000 h', { per }).text, shown));
  }
});

describe('a comma that could group or be a decimal mark', () => {
  it('is reported beside a decimal comma in another quantity', () =>
    assert.deepEqual(outcomeOf('1,234 m to 1,5 m').codes, ['ambiguous-number']));
});

describe('a power on two symbols that are run together', () => {
  for (const source of ['5 Nm-2', '5 Js-1', '5 Vs-1']) {
    it(`is not given to both in silence: ${source}`, () => {
      const { speech, codes } = outcomeOf(source);
      assert.ok(codes.length || !speech.startsWith('5 per'), speech);
    });
  }
});

describe('a repeated unit', () => {
  for (const source of ['1/2 to 3/4 in', '1 1/2 to 2 in', '10:30-11:45 h']) {
    it(`stays out of a fraction or a time: ${source}`, () =>
      assert.doesNotMatch(outcomeOf(source, { rangeUnit: 'repeat' }).text, /[a-z][/:]/));
  }
});

describe('what may be a count', () => {
  it('gains no unit from a prefix', () =>
    assert.doesNotMatch(outcomeOf('4 x 1500 m', { notation: 'prefix' }).text, /^4 m/));
});
