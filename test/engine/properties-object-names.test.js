import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { outcomeOf } from './support/check.js';

const NAMES = [
  ...Object.getOwnPropertyNames(Object.prototype),
  'prototype',
  'length',
  'size',
  'null',
  'undefined',
];

describe('a name that JavaScript objects have', () => {
  it('is only an unknown word', () => {
    for (const name of NAMES) {
      for (const source of [name, `5 ${name}`, `5 m/${name}`, `5 kilo${name}`, `${name} 5 m`]) {
        const { text, codes } = outcomeOf(source);
        assert.deepEqual({ text, codes }, { text: source, codes: ['unknown-word'] });
      }
    }
  });

  it('is only a qualifier in brackets', () => {
    assert.deepEqual(outcomeOf('5 m(constructor)'), {
      text: '5 m(constructor)',
      speech: '5 meters constructor',
      codes: [],
    });
  });

  it('is only a wrong setting', () => {
    for (const name of NAMES) {
      for (const settings of [
        { [name]: 'big' },
        { notation: name },
        { space: name },
        { font: name },
        { keywords: [{ category: name }] },
      ]) {
        assert.deepEqual(outcomeOf('5 m', settings), {
          text: '5 m',
          speech: '5 meters',
          codes: ['invalid-setting'],
        });
      }
    }
  });

  it('is only a language with no labels', () => {
    for (const name of NAMES) assert.equal(outcomeOf('5 meter', { lang: name, language: name }).text, '5 m');
  });

  it('can be registered, and labelled', () => {
    for (const name of ['constructor', 'valueOf', '__proto__']) {
      const keywords = [{ category: 'unit', keywords: `zork=${name}` }];
      assert.equal(outcomeOf('5 zork', { keywords }).text, `5 ${name}`);
      assert.equal(outcomeOf('5 zork', { keywords, labels: { [name.toLowerCase()]: 'z' } }).text, '5 z');
    }
  });
});
