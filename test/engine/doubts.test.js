import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { typesetDigits, typesetUnit } from 'unit-text/engine';
import 'unit-text/locales/de';
import { ALL_EXTRAS } from '../../dist/esm/engine/extras/internal.js';
import { createContext } from '../../dist/esm/engine/context.js';
import * as dashes from '../../dist/esm/engine/read/doubts/dashes.js';
import * as initials from '../../dist/esm/engine/read/doubts/initials.js';
import * as lookalikes from '../../dist/esm/engine/read/doubts/lookalikes.js';
import * as numbers from '../../dist/esm/engine/read/doubts/numbers.js';
import * as remarks from '../../dist/esm/engine/read/doubts/remarks.js';
import * as superscripts from '../../dist/esm/engine/read/doubts/superscripts.js';
import * as units from '../../dist/esm/engine/read/doubts/units.js';
import * as words from '../../dist/esm/engine/read/doubts/words.js';
import { examine, inputFor } from '../../dist/esm/engine/read/index.js';
import { outcomeOf } from './support/check.js';

// Some doubts arise only on a page with decimal commas and words of its own.
const context = createContext(
  { settings: {}, lang: 'de', labelSets: new Map(), registrations: [] },
  ALL_EXTRAS,
);

for (const [name, doubt] of [
  dashes,
  initials,
  lookalikes,
  numbers,
  remarks,
  superscripts,
  units,
  words,
].flatMap(Object.entries)) {
  describe(name, () => {
    for (const example of doubt.examples) {
      it(`is raised by ${example}, with a cause and a cure`, () => {
        const found = examine(inputFor(example, context)).found.find((each) => each.doubt === doubt);
        assert.match(found?.problem ?? 'not raised', /^[^:]+: ./);
        assert.doesNotMatch(found.problem, /undefined/);
      });
    }
  });
}

describe('a message gives the corrected text', () => {
  for (const [source, message, settings] of [
    ['4k7', '“4k7” is component code: write 4.7 kΩ.'],
    ['3V3', '“3V3” is component code: write 3.3 V.'],
    ['10K ohm', '“K” is likelier a prefix than a unit: write kΩ.'],
    ['1.9×1027 kg', '“1.9×1027” may have lost a superscript: write 1.9 × 10^27.'],
    ['3.10-5 m', '“3.10-5” may have lost a superscript: write 3 × 10^-5.'],
    ['5 Nm-2', '“Nm-2” has a power that is read as covering both letters: write N m-2 or /Nm^2.'],
    ['10--5 °C', '“10--5” may hold a dash and a minus: write 10 to -5, or 10 to 5.'],
    [
      '3-5 x 10^6 m',
      '“3-5 x 10^6” has an exponent that may belong to both numbers: write (3 to 5)e6, or give each its own.',
      { places: 1 },
    ],
  ]) {
    it(`for ${source}`, () => {
      const messages = typesetUnit(source, settings).diagnostics.map((diagnostic) => diagnostic.message);
      assert.deepEqual(messages, [message]);
    });
  }

  it('or names the element that reads units', () =>
    assert.match(typesetDigits('5 kg').diagnostics[0].message, /use <unit-text>/));
});

describe('a doubt that does no harm to text as typed', () => {
  for (const [source, settings] of [
    ['1.23 ± 0.04 × 10^5 m', { figures: 2 }],
    ['1.23 ± 0.04e5 m', { figures: 2 }],
    ['3-5 x 10^6 m', { notation: 'plain' }],
    ['3-5e6 m', { notation: 'plain' }],
    ['1, 2 and 3 × 10^6 m', { notation: 'plain' }],
    ['9.8 m/s2*kg', { per: 'power' }],
    ['5 W/(m/s*K)', { per: 'solidus' }],
  ]) {
    it(`is reported for ${source} only where a setting would rewrite it, which it then does not`, () => {
      const [plain, set] = [outcomeOf(source), outcomeOf(source, settings)];
      assert.deepEqual([plain.codes.length, set.codes.length, set.text], [0, 1, plain.text]);
    });
  }

  for (const [source, shown] of [
    ['(3-5) x 10^6 m', '3000000–5000000 m'],
    ['3e6-5e6 m', '3000000–5000000 m'],
    ['500-2 x 10^3 m', '500–2000 m'],
    ['1-1e3 m', '1–1000 m'],
    ['5.2 ± 1e-3 m', '5.2 ± 0.001 m'],
  ]) {
    it(`is not seen in ${source}`, () => {
      const { text, codes } = outcomeOf(source, { notation: 'plain' });
      assert.deepEqual([text, codes], [shown, []]);
    });
  }
});

describe('marks of another language', () => {
  const codesOf = (source, settings) => outcomeOf(source, { lang: 'de', ...settings }).codes;

  it('are reported where one mark stands before three digits', () => {
    for (const source of ['1.500 kg', '98,239 %', '5 ± 1.250 m', '5 g/1,000 L']) {
      assert.deepEqual(codesOf(source), ['ambiguous-number'], source);
    }
  });

  it('are not reported where only one reading is possible, or the author has said which', () => {
    for (const source of ['1.5 kg', '0.500 kg', '1,234.5 m', '1.234.567 m', '1234.567 m', '1.602e-19 J']) {
      assert.deepEqual(codesOf(source), [], source);
    }
    for (const settings of [
      { order: 'normal' },
      { sourceLang: 'de' },
      { sourceLang: 'en' },
      { lang: 'ja' },
    ]) {
      assert.deepEqual(codesOf('1.500 kg', settings), []);
    }
  });

  it('are spoken so that the listener’s language cannot misread them', () =>
    assert.equal(outcomeOf('1,500.5 kg', { lang: 'de', sourceLang: 'en' }).speech, '1500,5 Kilogramm'));
});
