import { expect } from '@open-wc/testing';
import { toHTML, toMathML, toText, typesetUnit } from '../../dist/esm/engine/index.js';
import { glyphOf, leftToRight, linesOf, seenText, spreadOf } from '../support/glyphs.js';
import { copiedText } from '../support/keys.js';
import { plain, render } from '../support/quantities.js';

const html = (source, settings) => toHTML(typesetUnit(source, settings));
const withoutStyles = (markup) => markup.replace(/ (style|class)="[^"]*"/g, '');

const SAMPLES = [
  ['10 kilometer per hour', {}, '10km/h', '10 km/h'],
  ['1.5e-3 m2', {}, '1.5×10−3m2', '1.5 × 10^−3 m²'],
  ['1,234,567.8 m', { method: 4 }, '1234567.8m', '1234567.8 m'],
  ['__1.2= kg', {}, '1.2kg', '1.2 kg'],
  ['112 decibel (A)', {}, '112dBA', '112 dB(A)'],
  ['5 J/K/mol', { per: 'fraction' }, '5JK⋅mol', '5 J/(K⋅mol)'],
  ['5 m/s2', { per: 'fraction' }, '5ms2', '5 m/s²'],
  ['1.2 +0.3 -0.1 m', {}, '1.2+0.3−0.1m', '1.2 +0.3/−0.1 m'],
];

describe('toHTML in a page', () => {
  for (const [source, settings, glyphs, text] of SAMPLES) {
    it(`shows ${source}, and copies it as ${text}`, async () => {
      const page = await render(`<p>a ${html(source, settings)} b</p>`);
      expect(seenText(page)).to.equal(`a${glyphs}b`);
      expect(plain(await copiedText(page.firstChild))).to.equal(`a ${text} b`);
    });

    it(`still reads as ${text} with its styles stripped`, async () => {
      const page = await render(withoutStyles(html(source, settings)));
      expect(plain(page.innerText)).to.equal(text);
    });
  }

  it('keeps a quantity on one line, and the line as high as it was', async () => {
    const page = await render(`<div style="width: 1px"><p>a</p><p>${html('1.5e-3 m2/s')}</p></div>`);
    const [bare, line] = page.querySelectorAll('p');
    expect(linesOf(line)).to.have.length(1);
    expect(line.offsetHeight).to.equal(bare.offsetHeight);
  });

  it('lines placeholders up', async () => {
    const lines = ['12,345.67 kg', '__,__1.23 kg', '__,__1.== kg'].map((source) => `<p>${html(source)}</p>`);
    const page = await render(`<div style="font: 20px 'Liberation Serif', serif">${lines.join('')}</div>`);
    expect(spreadOf([...page.querySelectorAll('p')].map((line) => glyphOf(line, 'k').left))).to.be.at.most(1);
  });

  it('runs left to right in a right-to-left paragraph, with or without styles', async () => {
    const markup = html('-12,345 °C', { method: 4 });
    for (const quantity of [markup, withoutStyles(markup)]) {
      expect(leftToRight(await render(`<p dir="rtl">א ${quantity} ב</p>`))).to.equal('ב−12345°Cא');
    }
  });
});

describe('toMathML in a page', () => {
  for (const [source, settings, glyphs] of SAMPLES) {
    it(`shows ${source}, with its plain text as the alternative`, async () => {
      const result = typesetUnit(source, settings);
      const page = await render(withoutStyles(toMathML(result)));
      expect(seenText(page).replace('−0.1+0.3', '+0.3−0.1')).to.equal(glyphs);
      expect(page.firstChild.getAttribute('alttext')).to.equal(toText(result));
    });
  }

  it('raises powers and stacks fractions', async () => {
    const page = await render(toMathML(typesetUnit('5 m3/s', { per: 'fraction' })));
    expect(glyphOf(page, '3').bottom).to.be.below(glyphOf(page, 'm').bottom);
    expect(glyphOf(page, 'm').bottom).to.be.below(glyphOf(page, 's').bottom);
  });
});
