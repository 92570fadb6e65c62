import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { check, outcomeOf } from './support/check.js';
import { readsBack } from './support/invariants.js';
import { measurement, numberSettings } from './support/measurements.js';
import { wellFormed } from './support/sources.js';

const FOUND = [
  '4 to 7 +4 -5 m',
  '5 m/s to 2%',
  '2 E to 5°',
  '1\'234 "',
  'per 100 g',
  '3.14...^{+4}_{-5}',
  '3.14... to 5',
  '7 m²(s)',
  '5 micrometer',
  '1.e2 m',
  '1e3-¾ m',
  '2°/m to 5 m2/s',
  '5 W/m2 to (6 ± 0.2) m',
];

/** For settings that change the gaps, and so the text. */
function saysTheSame(source, settings) {
  const { text, speech, codes } = outcomeOf(source, settings);
  assert.ok(codes.length || outcomeOf(text).speech === speech, `“${text}” is not ${speech}`);
}

describe('plain text reads back as the same quantity', () => {
  it('for any well-formed source', () => check(wellFormed, (source) => readsBack(source)));

  // The marks are left alone: without `order`, no reader can tell a German 1,234 from an English one.
  // So is `per`, which rewords the speech of a product.
  it('after its numbers are rewritten', () =>
    check(measurement, numberSettings, ({ source }, { method, order, per, ...settings }) =>
      readsBack(source, settings),
    ));

  for (const source of FOUND) it(`for ${source}`, () => readsBack(source));

  for (const [source, settings] of [
    ['5 1/s', { space: 'none' }],
    ['5 s-1', { space: 'none', per: 'fraction' }],
    ['5 m K', { separator: 'none' }],
    ['5e9 y', { notation: 'prefix' }],
    ['2.31 ± 158.5', { uncertainty: 'compact', group: 'auto' }],
  ]) {
    it(`for ${source} with ${JSON.stringify(settings)}`, () => saysTheSame(source, settings));
  }
});
