import { expect } from '@open-wc/testing';
import { toHTML, typesetUnit } from '../../dist/esm/engine/index.js';
import { glyphsOf } from '../support/glyphs.js';
import { plain, render } from '../support/quantities.js';

const SAMPLES = [
  ['10 square meter per second'],
  ['-1.1e-11 kg m2 s-2'],
  ['5 V Hz^(-1/2)'],
  ['1,234,567.8 N m', { method: 4, separator: 'big', space: 'small' }],
  ['< 5.1 ± 0.2 mg/L'],
  ['1 m, 2 m and 3 m'],
  ['85 dB(A)'],
  ['1 5/16 in'],
  ['__,__1.2= kg'],
  ['5 J/K/mol', { per: 'fraction' }],
  ['1.2 +0.35 -0.1 m'],
  ['5 km/h', { form: 'long', font: 'bold', color: 'red' }],
  ['5 m/s2', { alternative: 'mathematics' }],
];

const PAGES = [
  "font: 20px/1.5 'Liberation Serif', serif",
  "font: italic 20px 'DejaVu Sans', sans-serif; --unit-space: 0.5em; --unit-group-space: 0; word-spacing: 4px",
  "font: 20px 'Liberation Sans', sans-serif; direction: rtl; text-transform: uppercase",
];

/** No script defines `inert-text`, so it stands for the element on a page without the script. */
async function paragraphOf(tag, source, settings = {}, style = '') {
  const attributes = Object.entries(settings).map(([name, value]) => `${name}="${value}"`);
  const content = toHTML(typesetUnit(source, settings));
  const page = await render(
    `<p style="${style}">א <${tag} value="${source}" ${attributes.join(' ')}>${content}</${tag}>, b</p>`,
  );
  return page.firstChild;
}

function lookOf(paragraph) {
  const box = paragraph.getBoundingClientRect();
  const glyphs = glyphsOf(paragraph);
  return {
    styles: glyphs.map(({ text, size, color, fontFamily, fontWeight }) => [
      text,
      size,
      color,
      fontFamily,
      fontWeight,
    ]),
    places: [box.height, ...glyphs.flatMap(({ left, top }) => [left - box.left, top - box.top])],
  };
}

describe('a pre-rendered quantity', () => {
  for (const [source, settings] of SAMPLES) {
    it(`${source} looks the same without the script and with it`, async () => {
      for (const style of PAGES) {
        const without = lookOf(await paragraphOf('inert-text', source, settings, style));
        const drawn = lookOf(await paragraphOf('unit-text', source, settings, style));
        expect(drawn.styles).to.deep.equal(without.styles);
        drawn.places.forEach((place, index) =>
          expect(place, `${index} in ${style}`).to.be.closeTo(without.places[index], 1),
        );
      }
    });
  }

  it('is in innerText without the script and with it', async () => {
    expect(plain((await paragraphOf('inert-text', '1e5 N/m2')).innerText)).to.equal('א 1 × 10^5 N/m², b');
    expect(plain((await paragraphOf('unit-text', '1e5 N/m2')).innerText)).to.equal('א 1 × 10^5 N/m², b');
  });
});
