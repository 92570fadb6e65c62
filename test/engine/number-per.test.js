import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { check, outcomeOf } from './support/check.js';
import { powersOf, readTerms } from './support/read-output.js';

const POWERS = { '': 1, '^2': 2, '³': 3, '^-1': -1, '⁻²': -2, '^{1/2}': 0.5, '^(-3/2)': -1.5 };
const NAMES = {
  m: 'meter',
  km: 'kilometer',
  kg: 'kilogram',
  s: 'second',
  K: 'kelvin',
  mol: 'mole',
  W: 'watt',
};

const named = fc
  .constantFrom(...Object.keys(NAMES))
  .map((base) => ({ source: base, terms: [{ prefix: '', base, power: 1 }] }));
const raise = (terms, power) => terms.map((term) => ({ ...term, power: term.power * power }));

function productOf(base, powers) {
  const factor = fc.tuple(fc.constantFrom('*', '·', '/', ' per '), base, fc.constantFrom('', ...powers));
  return fc.array(factor, { minLength: 1, maxLength: 4 }).map((factors) => {
    const product = { source: '', terms: [] };
    let sign = 1;
    factors.forEach(([operator, { source, terms }, power], index) => {
      if (index && /\/|per/.test(operator)) sign = -1;
      // After a solidus an asterisk is doubtful, and is not rewritten.
      const joint = sign < 0 ? operator.replace('*', '·') : operator;
      product.source += (index ? joint : '') + source + power;
      product.terms.push(...raise(terms, sign * POWERS[power]));
    });
    return product;
  });
}

const bracketed = (product) => product.map(({ source, terms }) => ({ source: `(${source})`, terms }));
const WHOLE_POWERS = ['', '^2', '³', '^-1', '⁻²'];
const flat = productOf(named, Object.keys(POWERS));
const nested = productOf(
  fc.oneof(named, bracketed(productOf(fc.oneof(named, bracketed(flat)), WHOLE_POWERS))),
  WHOLE_POWERS,
);

const unitShown = (source, per) => {
  const { text, codes } = outcomeOf(`5 ${source}`, { per });
  assert.deepEqual(codes, []);
  return text.replace(/^5 ?/, '');
};

describe('per', () => {
  for (const per of [undefined, 'solidus', 'power', 'fraction']) {
    it(`keeps each unit’s total power when it is ${per ?? 'unset'}`, () =>
      check(fc.oneof(flat, nested), ({ source, terms }) => {
        const shown = unitShown(source, per);
        assert.deepEqual(powersOf(readTerms(shown)), powersOf(terms), `“${source}” gave “${shown}”`);
      }));
  }

  it('leaves no solidus under power', () =>
    check(flat, ({ source }) => assert.doesNotMatch(unitShown(source, 'power'), /\/(?!\d)/)));

  it('leaves one solidus at most, and no negative power, under solidus', () =>
    check(flat, ({ source }) =>
      assert.doesNotMatch(unitShown(source, 'solidus'), /[⁻−]|\/(?!\d).*\/(?!\d)/),
    ));

  it('does not change what is said', () =>
    check(fc.oneof(flat, nested), fc.constantFrom('solidus', 'power', 'fraction'), ({ source }, per) => {
      assert.equal(outcomeOf(`5 ${source}`, { per }).speech, outcomeOf(`5 ${source}`).speech);
    }));
});
