import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { check, outcomeOf } from './support/check.js';
import { keepsEveryDigit, reportsInsideTheSource, writesEveryOutput } from './support/invariants.js';
import { anySettings, anySource, layoutSettings } from './support/sources.js';

describe('any input', () => {
  it('gives every output, under any settings', () => check(anySource, anySettings, writesEveryOutput));

  it('keeps every digit in text, HTML and MathML', () => check(anySource, layoutSettings, keepsEveryDigit));

  it('has its diagnostics inside the source', () => check(anySource, anySettings, reportsInsideTheSource));
});

describe('a unit with no number before a range', () => {
  for (const source of ['5 g, m2 to 5', '5% N to 1', 's–+4', 'h--3', 'W– 0']) {
    it(`is shown with the number after it: ${source}`, () =>
      assert.equal(outcomeOf(source).text.at(-1), source.at(-1)));
  }
});
