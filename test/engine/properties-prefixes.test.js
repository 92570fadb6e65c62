import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { vocabularyFor } from '../../dist/esm/engine/vocabulary/index.js';
import { outcomeOf } from './support/check.js';
import { BINARY_PREFIXES, OTHER_UNITS, PREFIXES, UNITS } from './support/si.js';

/** Prefix and unit pairs that spell something else, and what is said for them instead. */
const COLLISIONS = {
  Grad: 'grad',
  Gy: 'gray',
  ReV: 'revolution',
  reV: 'revolution',
  // These have two meanings, so they are said as typed.
  kt: 'kt',
  mb: 'mb',
  MG: 'MG',
  pH: 'pH',
};

const ALL_PREFIXES = [...PREFIXES, ...BINARY_PREFIXES];

/** The name that is said for one of a unit, or `reported`. */
function meaningOf(unit) {
  const { speech, codes } = outcomeOf(`1 ${unit}`);
  return codes.length ? 'reported' : speech.replace(/^1 /, '');
}

/** The pairs of symbols that do not mean their prefix and their unit. */
const misreadings = (prefixes, symbol, name) =>
  prefixes
    .map((prefix) => [
      prefix.symbol + symbol,
      meaningOf(prefix.symbol + symbol),
      name ? prefix.name + name : prefix.symbol + symbol,
    ])
    .filter(
      ([pair, meaning, expected]) =>
        meaning.toLowerCase() !== expected.toLowerCase() && meaning !== COLLISIONS[pair],
    )
    .map(([pair, meaning, expected]) => `${pair} is ${meaning}, not ${expected}`);

describe('the SI', () => {
  it('has each unit under its symbol', () => {
    const units = { ...UNITS, ...OTHER_UNITS };
    assert.deepEqual(Object.keys(units).map(meaningOf), Object.values(units));
  });

  it('has each prefix on each unit, by symbol', () => {
    assert.deepEqual(
      Object.entries(UNITS).flatMap(([symbol, name]) => misreadings(PREFIXES, symbol, name)),
      [],
    );
  });

  it('has each prefix on each unit, by name', () => {
    for (const [symbol, name] of Object.entries(UNITS).filter(([symbol]) => symbol !== 'L')) {
      for (const prefix of PREFIXES) {
        const expected = {
          text: `1 ${prefix.symbol}${symbol}`,
          speech: `1 ${prefix.name}${name}`,
          codes: [],
        };
        assert.deepEqual(outcomeOf(`1 ${prefix.name}${name}`), expected);
        assert.deepEqual(outcomeOf(`1 ${prefix.name} ${name}`), expected);
      }
    }
  });

  it('gives each prefix its power of ten', () => {
    for (const { symbol, exponent } of PREFIXES) {
      const shown = outcomeOf(`1e${-exponent} ${symbol}m`, { notation: 'prefix' }).text;
      assert.equal(shown, '1 m', symbol);
    }
  });

  it('has the binary prefixes on bytes and bits', () => {
    assert.deepEqual(
      [...misreadings(BINARY_PREFIXES, 'B', 'byte'), ...misreadings(BINARY_PREFIXES, 'bit', 'bit')],
      [],
    );
  });
});

describe('the whole vocabulary', () => {
  const units = vocabularyFor([])
    .listKeywords()
    .filter(({ isSymbol }) => isSymbol)
    .map(({ keyword: symbol, entry: { names, prefixes } }) => ({
      symbol,
      name: names?.one,
      prefixes: ALL_PREFIXES.filter((prefix) => prefixes.includes(prefix.symbol)),
    }));

  it('reads each prefix that a unit takes as that prefix, but for the known collisions', () => {
    assert.deepEqual(
      units.flatMap(({ symbol, name, prefixes }) => misreadings(prefixes, symbol, name)),
      [],
    );
  });

  it('has each known collision', () => {
    assert.deepEqual(Object.keys(COLLISIONS).map(meaningOf), Object.values(COLLISIONS));
  });

  it('never picks a prefix that makes the symbol of another unit', () => {
    const changed = [];
    for (const { symbol } of units.filter(({ prefixes }) => prefixes.length)) {
      for (let exponent = -30; exponent <= 30; exponent += 3) {
        const shown = outcomeOf(`1e${exponent} ${symbol}`, { notation: 'prefix' });
        const again = outcomeOf(shown.text);
        const isNamed = again.speech !== shown.text;
        if (isNamed && again.speech !== shown.speech)
          changed.push(`${shown.speech} reads back as ${again.speech}`);
      }
    }
    assert.deepEqual([...new Set(changed)], []);
  });
});
