import { expect } from '@open-wc/testing';
import { seenText } from '../support/glyphs.js';
import { expectShown, quantities, render } from '../support/quantities.js';

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('markup in the content', () => {
  for (const [markup, text] of [
    ['5 m<sup>2</sup>', '5 m²'],
    ['5 m s<sup>−1</sup>', '5 m⋅s⁻¹'],
    ['5 m s<sup>–1</sup>', '5 m⋅s⁻¹'],
    ['5 m s<sup>‑1</sup>', '5 m⋅s⁻¹'],
    ['5 m s<sup> - 1 </sup>', '5 m⋅s⁻¹'],
    ['5 m s<sup>-</sup><sup>1</sup>', '5 m⋅s⁻¹'],
    ['5 m s<sup><span>-</span>1</sup>', '5 m⋅s⁻¹'],
    ['10<sup>3</sup> m', '10³ m'],
    ['5 V Hz<sup>-1/2</sup>', '5 V⋅Hz^(−1/2)'],
    ['20 <sup>o</sup>C', '20 °C'],
    ['5 V<sub>rms</sub>', '5 V(rms)'],
    ['5 m<sup></sup><sub></sub>', '5 m'],
    ['<b>5</b> <a href="#">meter</a>', '5 m'],
    ['<strong>5</strong> meter', '5 m'],
    ['1.23<strong>4</strong> meter', '1.234 m'],
    ['5<br>meter', '5 m'],
    ['5<!-- 7 --> meter<style>p {}</style>', '5 m'],
    ['\n  5\n  meter\n', '5 m'],
  ]) {
    it(`${JSON.stringify(markup)} reads as ${text}`, async () => {
      const [element] = await quantities(`<unit-text>${markup}</unit-text>`);
      await expectShown(element, text);
      expect(element.diagnostics).to.deep.equal([]);
    });
  }

  for (const [markup, text] of [
    ['5 kg<em>m</em>s', '5 kg⋅m⋅s'],
    ['5 m<strong>2/s</strong>2', '5 m²/s²'],
    ['10<strong>3 m</strong>2', '10³ m²'],
    ['<strong>,</strong>1.23 kg', '1.23 kg'],
  ]) {
    it(`${markup} gets back what Markdown took, with a report`, async () => {
      const [element] = await quantities(`<unit-text>${markup}</unit-text>`);
      await expectShown(element, text);
      expect(codesOf(element)).to.deep.equal(['markdown-emphasis']);
    });
  }

  it('never joins a lowered digit to the number or makes it a power', async () => {
    const [element] = await quantities('<unit-text>5 kg CO<sub>2</sub></unit-text>');
    expect(element.plainText).to.match(/CO₂$/);
  });
});

describe('markup as text', () => {
  const MARKUP = '<img src="x"><b>&amp;</b>';

  for (const alternative of ['text', 'mathematics']) {
    it(`stays text in a value or a label, in ${alternative}`, async () => {
      const page = await render(
        `<units-labels></units-labels><unit-text alternative="${alternative}">5 m</unit-text>`,
      );
      const [labels, element] = page.children;
      labels.setAttribute('meter', MARKUP);
      await expectShown(element, `5 ${MARKUP}`);
      expect(element.shadowRoot.querySelectorAll('img, b').length).to.equal(0);

      element.value = '5 kg <img>';
      await element.updateComplete;
      expect(seenText(element)).to.equal('5kg<img>');
    });
  }

  it('stays text in a keyword table', async () => {
    const page = await render(
      `<units-labels kilo='<b>k</b>'></units-labels><units-keywords category="prefix"></units-keywords>`,
    );
    expect(seenText(page)).to.contain('<b>k</b>');
  });
});
