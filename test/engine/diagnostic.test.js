import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { typesetUnit } from 'unit-text/engine';
import { check } from './support/check.js';
import { wellFormed } from './support/sources.js';

const firstOf = (source, settings) => typesetUnit(source, settings).diagnostics[0];

describe('a diagnostic', () => {
  it('gives its cause and each of its cures apart', () =>
    assert.deepEqual(firstOf('5 apples'), {
      code: 'unknown-word',
      message: '“apples” is not a known unit: check it, move it outside, or add it with <units-register>.',
      start: 2,
      end: 8,
      cause: '“apples” is not a known unit',
      cures: [
        { text: 'check it' },
        { text: 'move it outside' },
        { text: 'add it with <units-register>', needs: 'units-register' },
      ],
    }));

  for (const [source, settings, needs] of [
    ['1.234,56 m', {}, ['order']],
    ['350 F', { system: 'metric' }, ['subject']],
    ['2 cups', { to: 'mL' }, ['source-lang']],
    ['2 US cups', { to: 'g' }, ['via']],
    ['5 Zoll', { sourceLang: 'de' }, ['language-pack']],
    ['5 blorp', { to: 'g' }, ['units-register']],
    ['4k7', {}, []],
  ]) {
    it(`says what the cures of ${source} need`, () =>
      assert.deepEqual(
        firstOf(source, settings).cures.flatMap((cure) => cure.needs ?? []),
        needs,
      ));
  }

  it('names the setting that is not valid', () => {
    for (const setting of ['to', 'via', 'step', 'places', 'prefixes']) {
      assert.equal(firstOf('5 m', { [setting]: '?' }).setting, setting);
    }
  });

  it('has a message that holds its cause and its cures, and no markup in a cure that needs nothing', () =>
    check(
      fc.tuple(
        wellFormed,
        fc.constantFrom('', ' apples', ' (', ' 3', ' F'),
        fc.constantFrom({}, { to: 'km' }, { system: 'us' }),
      ),
      ([source, more, settings]) => {
        for (const { message, cause, cures } of typesetUnit(source + more, settings).diagnostics) {
          assert.ok(message.startsWith(cause), message);
          for (const { text, needs } of cures) {
            assert.ok(message.includes(text.slice(1)), message);
            if (!needs) assert.doesNotMatch(text, /<\w+-\w+>|="|^set /);
          }
        }
      },
    ));
});
