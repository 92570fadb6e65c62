import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { check, outcomeOf } from './support/check.js';
import { wellFormed } from './support/sources.js';

const CLEAN = [
  '-40 °C to +85 °C',
  '12°30\'15"',
  '5\'11"',
  "1'234'567.5 m",
  '47 µF',
  '4.7 kΩ',
  '5 µΩ·m',
  '1 234 567.891 2 m',
  '2 kg m-2 s-1',
  '1.5 × 10^-3 m',
  '10-30 km/h',
  '760 mm Hg',
  '3 metric tons',
  '123 +4 -5 MeV',
  '2 Å',
  '300 K',
];

const toFullWidth = (character) => [String.fromCharCode(character.charCodeAt(0) + 0xfee0)];

/** For each kind of damage, what it strikes and what it leaves. */
const VARIANTS = {
  spaces: [
    / /g,
    () => ['\xa0', '\u202f', '\u2009', '\u2002', '\u3000', '\n', '\t', '  ', '\r\n  ', ' \u200b'],
  ],
  'invisible characters': [
    /./g,
    (kept) => [...'\xad\u200b\u2060\ufeff\u200e'].map((unseen) => kept + unseen),
  ],
  dashes: [/-/g, () => [...'\u2010\u2011\u2012\u2013\u2212']],
  quotes: [/['"]/g, (quote) => [...(quote === '"' ? '“”″' : '‘’′')]],
  'micro, ohm, kelvin and ångström signs': [
    /[\xb5\u03a9K\xc5]/g,
    (sign) => [{ '\xb5': '\u03bc', '\u03a9': '\u2126', K: '\u212a', '\xc5': '\u212b' }[sign]],
  ],
  'degree signs': [/°C?/g, (sign) => (sign === '°' ? ['º', '˚'] : ['℃', 'ºC'])],
  'multiplication dots': [/·/g, () => [...'⋅∙•']],
  'full-width forms': [/[!-~]/g, toFullWidth],
  'squared forms': [
    /\b(?:kg|km|ms|Hz|Pa|mol)\b/g,
    (unit) => [{ kg: '㎏', km: '㎞', ms: '㎳', Hz: '㎐', Pa: '㎩', mol: '㏖' }[unit]],
  ],
};

// What is not understood is shown as typed, so it differs on purpose.
const clean = fc
  .oneof(fc.constantFrom(...CLEAN), wellFormed)
  .filter((source) => !outcomeOf(source).codes.length);
const choices = fc.array(fc.nat(20), { minLength: 7, maxLength: 7 });

describe('text as editors leave it reads as the clean form', () => {
  for (const [name, [pattern, variantsOf]] of Object.entries(VARIANTS)) {
    it(`with other ${name}`, () =>
      check(clean, choices, (source, picks) => {
        let count = 0;
        const variant = source.replace(pattern, (found) => {
          const options = [...variantsOf(found), found];
          return options[picks[count++ % picks.length] % options.length];
        });
        const [got, expected] = [outcomeOf(variant), outcomeOf(source)];
        // A true minus after a ten hints at a lost superscript, which a hyphen does not.
        fc.pre(!/10\u2212/.test(variant));
        assert.deepEqual(
          got,
          expected,
          `“${variant}” gave “${got.text}” ${got.codes}, not “${expected.text}”`,
        );
      }));
  }

  it('with a decomposed ångström sign', () => assert.deepEqual(outcomeOf('2 A\u030a'), outcomeOf('2 \xc5')));

  it('with space around it', () =>
    check(clean, (source) => assert.deepEqual(outcomeOf(`\n  ${source}\xa0\n`), outcomeOf(source))));
});
