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
];

describe('a source is read as meant, or else reported', () => {
  for (const [source, meant] of FOUND) {
    it(source, () => {
      const { text, codes } = outcomeOf(source);
      assert.ok(codes.length || text === meant, `“${text}” is not ${meant}`);
    });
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
