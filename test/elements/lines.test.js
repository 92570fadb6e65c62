import { expect } from '@open-wc/testing';
import { isWebKit } from '../support/engines.js';
import { glyphOf, linesOf } from '../support/glyphs.js';
import { render } from '../support/quantities.js';

const narrow = (markup, style = '') =>
  render(`<p style="width: 1px; line-height: 2; ${style}">${markup}</p>`);

describe('a line', () => {
  for (const source of [
    '30 kilo pascal square meter / second kelvin',
    '-123,456.78e-9 m',
    '(1.234 ± 0.005) kg',
    '10-30 m',
    '< 5 mg/L',
    `12° 30' 15"`,
  ]) {
    it(`never ends inside ${source}`, async () => {
      const page = await narrow(`<unit-text method="4" separator="big">${source}</unit-text>`);
      expect(linesOf(page)).to.have.length(1);
    });
  }

  it('never ends inside a quantity where the page breaks long words', async () => {
    const page = await narrow('<unit-text>1234.5 km/h</unit-text>', 'overflow-wrap: anywhere');
    expect(linesOf(page)).to.deep.equal(['1234.5km/h']);
  });

  it('may end before and after a quantity', async () => {
    expect(linesOf(await narrow('at <unit-text>5 m</unit-text> up'))).to.deep.equal(['at', '5m', 'up']);
  });

  it('does not end between a quantity and its punctuation', async () => {
    const page = await narrow('(<unit-text>5 m2</unit-text>), <unit-text>6 m</unit-text>.');
    expect(linesOf(page)).to.deep.equal(['(5m2),', '6m.']);
  });

  it('does not end between a stacked or mathematical quantity and its punctuation', async function () {
    // WebKit may end a line beside any inline box that has a layout of its own.
    if (isWebKit) this.skip();
    for (const attribute of ['per="fraction"', 'alternative="mathematics"']) {
      const page = await narrow(`(<unit-text ${attribute}>5 m/s</unit-text>)`);
      expect(glyphOf(page, ')').top, attribute).to.equal(glyphOf(page, '(').top);
    }
  });

  it('may end between the quantities of a list', async () => {
    const page = await narrow('<unit-text>1 m, 2 m and 3 m</unit-text>');
    expect(linesOf(page)).to.deep.equal(['1m,', '2m', 'and', '3m']);
  });

  it('may end between words of prose', async () => {
    const page = await narrow('<unit-text>roughly 5 kg of ripe apples</unit-text>');
    expect(linesOf(page)).to.deep.equal(['roughly', '5kg', 'of', 'ripe', 'apples']);
  });
});

describe('line spacing', () => {
  const SOURCES = ['5 m2', '1e-9 m^(-1/2)', '85 dB(A)', '--5 m', '//5 m', '__1.== m', '1.2 +0.3 -0.1 m'];

  for (const lineHeight of ['normal', '1', '1.5']) {
    for (const source of SOURCES) {
      it(`of ${lineHeight} is not widened by ${source}`, async () => {
        const page = await render(
          `<div style="font: 40px/${lineHeight} 'Liberation Serif', serif">
            <p>a 5 m</p><p>a <unit-text value="${source}"></unit-text></p>
          </div>`,
        );
        const [without, withQuantity] = [...page.querySelectorAll('p')].map((line) => line.offsetHeight);
        expect(withQuantity).to.equal(without);
      });
    }
  }
});
