import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { outcomeOf } from './support/check.js';

const nested = (depth) => `5 ${'('.repeat(depth)}meter${')'.repeat(depth)}`;

function assertTypeset(source, settings, expected) {
  const { text, codes } = outcomeOf(source, settings);
  assert.deepEqual({ text, codes }, { text: expected, codes: [] });
}

function assertOverLimit(source, settings) {
  assert.deepEqual(outcomeOf(source, settings), { text: source, speech: source, codes: ['limit'] });
}

describe('the limits', () => {
  it('let 1,000 characters through', () =>
    assertTypeset(`${'7'.repeat(994)} meter`, {}, `${'7'.repeat(994)} m`));

  it('show a longer source as typed', () => {
    assertOverLimit(`${'7'.repeat(995)} meter`);
    assertOverLimit('1 meter,'.repeat(100_000));
  });

  it('let brackets nest 16 deep', () => assertTypeset(nested(16), {}, nested(16).replace('meter', 'm')));

  it('show deeper brackets as typed', () => {
    for (const source of [nested(17), nested(490), '['.repeat(17), '5 m^' + '{'.repeat(17)])
      assertOverLimit(source);
  });

  it('let a setting write 1,000 digits', () => {
    assertTypeset('1e999', { notation: 'plain' }, '1' + '0'.repeat(999));
    assertTypeset('1e-999', { notation: 'plain' }, `0.${'0'.repeat(998)}1`);
    assertTypeset('1', { places: 999 }, '1.' + '0'.repeat(999));
    assertTypeset('1', { figures: 1000 }, '1.' + '0'.repeat(999));
  });

  it('show the source as typed where a setting would write more', () => {
    assertOverLimit('1e1000 meter', { notation: 'plain' });
    assertOverLimit('1e-1000 meter', { notation: 'plain' });
    assertOverLimit('1e999999999 meter', { notation: 'prefix' });
    assertOverLimit('1 ± 1e-999999999 meter', { uncertainty: 'compact' });
    for (const count of [1001, 1e9, '9'.repeat(400)]) {
      assertOverLimit('1 meter', { places: count });
      assertOverLimit('1 meter', { figures: count });
    }
  });

  it('keep an exponent that is too long for a float', () => {
    for (const settings of [{}, { notation: 'scientific' }, { figures: 2 }]) {
      assertTypeset('1.5e12345678901234567891', settings, '1.5 × 10¹²³⁴⁵⁶⁷⁸⁹⁰¹²³⁴⁵⁶⁷⁸⁹¹');
    }
  });
});
