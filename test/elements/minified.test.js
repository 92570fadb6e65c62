// The modules are not minified, and so show what the script should do.
import { expect } from '@open-wc/testing';
import { findQuantities, toSpeech, toText, typesetUnit } from '../../dist/esm/engine/index.js';
import { rowsOf } from '../support/case-rows.js';
import { quantitiesIn, render } from '../support/quantities.js';

const FILES = [
  'vocabulary',
  'typed',
  'numbers',
  'faults',
  'conversion',
  'misreadings',
  'subjects',
  'readers',
];
const rows = (await Promise.all(FILES.map(rowsOf))).flat().filter(({ markup }) => !markup);
const sentences = (await rowsOf('prose')).filter(({ lang }) => !lang).map(({ text }) => text);

const camelCase = (attribute) => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const inCamelCase = (settings = {}) =>
  Object.fromEntries(Object.entries(settings).map(([name, value]) => [camelCase(name), value]));

describe('the minified script', () => {
  for (const more of [
    {},
    { form: 'long', system: 'other', subject: 'cooking', sourceLang: 'en-AU' },
    { form: 'typed', notation: 'prefix', figures: '2', per: 'power', system: 'uk' },
  ]) {
    it(`gives what the modules give, with ${JSON.stringify(more)}`, () => {
      for (const { input, settings: own } of rows) {
        const settings = { ...inCamelCase(own), ...more };
        const element = Object.assign(document.createElement('unit-text'), settings, { value: input });
        const result = typesetUnit(input, settings);
        expect([element.plainText, element.spokenText, element.diagnostics.length], input).to.deep.equal([
          toText(result),
          toSpeech(result),
          result.diagnostics.length,
        ]);
      }
    }).timeout(60_000);
  }

  it('finds what the modules find', async () => {
    for (const text of sentences) {
      const page = await render(`<units-find>${text}</units-find>`);
      await page.firstChild.updateComplete;
      const expected = findQuantities(text, { form: 'typed' }).map(({ start, end }) =>
        text.slice(start, end),
      );
      expect(quantitiesIn(page).map(({ textContent }) => textContent)).to.deep.equal(expected);
    }
  }).timeout(60_000);
});
