import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import sanitize from 'sanitize-html';
import { toHTML, typesetUnit } from 'unit-text/engine';

const plain = (text) => text.replace(/\s+/g, ' ').trim();

describe('toHTML', () => {
  for (const [source, text, settings] of [
    ['9.81 m/s2', '9.81 m/s²'],
    ['10^3 m', '10³ m'],
    ['1e5 N/m2', '1 × 10^5 N/m²'],
    ['2^10 B', '2^10 B'],
    ['5 kg m2 s-2', '5 kg⋅m²⋅s^−2'],
    ['5 m s', '5 m s', { separator: 'small' }],
    ['5 V Hz^(-1/2)', '5 V⋅Hz^(−1/2)'],
    ['85 dB(A)', '85 dB(A)'],
    ['--5 m', '−5 m'],
    ['/_1.5= m', '1.5 m'],
    ['5 J/K/mol', '5 J/(K⋅mol)', { per: 'fraction' }],
    ['1.2 +0.3 -0.1 m', '1.2 +0.3/−0.1 m'],
  ]) {
    it(`leaves ${text} when a sanitizer takes its styles or its tags`, () => {
      const html = toHTML(typesetUnit(source, settings));
      assert.equal(plain(sanitize(html, { allowedTags: [] })), text);
      // Bare spans have no look, so this is also what is seen.
      assert.equal(plain(sanitize(html).replace(/<\/?span>/g, '')), text);
    });
  }

  for (const [source, text, settings] of [
    ['10^3 m', '10^3 m'],
    ['5 V Hz^(-1/2)', '5 V Hz^(−1/2)', { separator: 'small' }],
    ['/_1.5= dB(A)', '1.5 dB(A)'],
    ['5 J/K/mol', '5 J/(K⋅mol)', { per: 'fraction' }],
    ['1.2 +0.3 -0.1 m', '1.2 −0.1+0.3 m'],
  ]) {
    it(`leaves ${text} when a sanitizer takes the tags of its mathematics`, () => {
      const html = toHTML(typesetUnit(source, { ...settings, alternative: 'mathematics' }));
      assert.equal(plain(sanitize(html).replaceAll('\u2062', '')), text);
    });
  }

  it('keeps its classes', () => {
    const classes = [...toHTML(typesetUnit('5 m')).matchAll(/class="(.*?)"/g)].map(([, name]) => name);
    assert.deepEqual(classes, ['unit-text', 'number', 'unit']);
  });

  it('names its language only where that is not the one around it', () => {
    assert.match(toHTML(typesetUnit('5 m', { lang: 'en', language: 'de' })), /^<span [^>]*lang="de"/);
    assert.doesNotMatch(toHTML(typesetUnit('5 m', { lang: 'de' })), /lang=/);
  });
});

describe('the language of a result', () => {
  it('is that of the setting, of the text around it, or English', () => {
    const given = [{ lang: 'nl', language: 'de' }, { lang: 'nl', language: 'mine' }, { lang: 'nl' }, {}];
    assert.deepEqual(
      given.map((settings) => typesetUnit('5 m', settings).lang),
      ['de', 'nl', 'nl', 'en'],
    );
  });
});
