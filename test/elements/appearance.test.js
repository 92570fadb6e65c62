import { expect } from '@open-wc/testing';
import { toHTML, typesetUnit } from '../../dist/esm/engine/index.js';
import { glyphOf, glyphsOf, leftToRight, seenText } from '../support/glyphs.js';
import { expectShown, quantities, quantitiesIn, render, settled } from '../support/quantities.js';

const RED = 'rgb(255, 0, 0)';
const BLUE = 'rgb(0, 0, 255)';

const valuesOf = (node, property) => [...new Set(glyphsOf(node).map((glyph) => glyph[property]))];
const isMathML = ({ shadowRoot }) => shadowRoot.querySelector('math') instanceof MathMLElement;

describe('the font of the page', () => {
  it('is that of a quantity in a heading', async () => {
    const page = await render(
      '<h1 style="font: italic bold 40px sans-serif; color: red">a <unit-text>5 m2</unit-text></h1>',
    );
    for (const property of ['fontFamily', 'fontStyle', 'fontWeight', 'color']) {
      expect(valuesOf(page, property), property).to.have.length(1);
    }
    expect(glyphOf(page, '5').size).to.equal(40);
    expect(glyphOf(page, '5').bottom).to.equal(glyphOf(page, 'a').bottom);
  });

  for (const font of ['font: 16px serif', 'font: 16px sans-serif; font-size-adjust: 0.5']) {
    it(`shows nothing that is there only to be copied or found, under ${font}`, async () => {
      const page = await render(`<div style="${font}">
        <p><unit-text>1e5 m^4</unit-text></p>
        <p><unit-text alternative="mathematics">1e5 m^4</unit-text></p>
        <p>${toHTML(typesetUnit('1e5 m^4'))}</p>
        <p>${toHTML(typesetUnit('1e5 m^4', { alternative: 'mathematics' }))}</p>
        <units-find><p>8 x 8 cm, 3 +/- 1 kg</p></units-find>
      </div>`);
      await page.querySelector('units-find').updateComplete;
      await settled();
      expect([...page.querySelectorAll('p')].map(seenText)).to.deep.equal([
        ...Array(4).fill('1×105m4'),
        '8×8cm,3±1kg',
      ]);
    });
  }

  it('does not change the case of a symbol', async () => {
    const [normal, shouted] = await quantities(
      `<h2><unit-text>5 mm</unit-text></h2>
      <h2 style="text-transform: uppercase; font-variant: small-caps"><unit-text>5 mm</unit-text></h2>`,
    );
    expect(shouted.getBoundingClientRect().width).to.equal(normal.getBoundingClientRect().width);
  });

  it('colours a quantity in a link, which a click on it follows', async () => {
    const page = await render('<a href="#">a <unit-text per="fraction">5 m/s</unit-text></a>');
    expect(valuesOf(page, 'color')).to.have.length(1);
    for (const { left, right, top, bottom } of glyphsOf(page)) {
      const target = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
      expect(target.closest('a') !== null).to.be.true;
    }
  });
});

for (const alternative of ['text', 'mathematics']) {
  describe(`in ${alternative}`, () => {
    const quantity = (attributes) => `<unit-text alternative="${alternative}" ${attributes}>5 m2</unit-text>`;

    it('color colours the whole quantity, until it is removed', async () => {
      const [element] = await quantities(`<p style="color: blue">${quantity('color="red"')}</p>`);
      expect(valuesOf(element, 'color')).to.deep.equal([RED]);
      element.removeAttribute('color');
      await settled();
      expect(valuesOf(element, 'color')).to.deep.equal([BLUE]);
    });

    it('color may name a custom property', async () => {
      const page = await render(`<p style="--Accent: red">${quantity('color="var(--Accent)"')}</p>`);
      expect(valuesOf(page, 'color')).to.deep.equal([RED]);
    });

    it('font makes it bold and italic, or normal again', async () => {
      const [strong, normal] = await quantities(
        `${quantity('font="bold italic"')}<b><i>${quantity('font="normal"')}</i></b>`,
      );
      expect([valuesOf(strong, 'fontWeight'), valuesOf(strong, 'fontStyle')].flat()).to.eql([
        '700',
        'italic',
      ]);
      expect([valuesOf(normal, 'fontWeight'), valuesOf(normal, 'fontStyle')].flat()).to.eql([
        '400',
        'normal',
      ]);
    });

    it('the number and the unit are parts', async () => {
      const page = await render(
        `<style>unit-text::part(number) { color: red } unit-text::part(unit) { color: blue }</style>
        <unit-text alternative="${alternative}">-5e3 m2</unit-text>`,
      );
      const inColor = (wanted) => glyphsOf(page).flatMap(({ text, color }) => (color === wanted ? text : []));
      expect(inColor(RED).join('')).to.equal('−5×103');
      expect(inColor(BLUE).join('')).to.equal('m2');
    });

    it('a quantity runs left to right in a right-to-left paragraph', async () => {
      for (const [source, glyphs] of [
        ['-12,345 °C', '−12345°C'],
        ['-5 %', '−5%'],
        ['-12,345', '−12345'],
        ['-5 to +3', '−5to+3'],
        [`12° 30'`, '12°30′'],
        ['1 m to 2 km', '1m–2km'],
      ]) {
        const page = await render(
          `<p dir="rtl">א <unit-text alternative="${alternative}" method="4">${source}</unit-text> ב</p>`,
        );
        expect(leftToRight(page)).to.equal(`ב${glyphs}א`);
      }
    });

    for (const [source, attributes, upper, lower] of [
      ['5 m/s', 'per="fraction"', 'm', 's'],
      ['1.0 +0.3 -0.2 m', '', '3', '2'],
    ]) {
      it(`${source} ${attributes} is stacked`, async () => {
        const page = await render(
          `<unit-text alternative="${alternative}" ${attributes}>${source}</unit-text>`,
        );
        const [over, under] = [glyphOf(page, upper), glyphOf(page, lower)];
        expect(under.top - over.top).to.be.above(over.size / 2);
        expect(under.left).to.be.closeTo(over.left, over.size / 2);
      });
    }
  });
}

describe('font', () => {
  for (const [font, family] of Object.entries({ sans: 'sans-serif', serif: 'serif', mono: 'monospace' })) {
    it(`${font} changes the family and keeps the size`, async () => {
      const page = await render(
        `<p style="font-family: cursive"><unit-text font="${font}">5 m</unit-text></p>`,
      );
      expect(valuesOf(page, 'fontFamily').join()).to.match(new RegExp(`^${family}`));
      expect(valuesOf(page, 'size')).to.deep.equal([16]);
    });
  }
});

describe('alternative', () => {
  const inMath = (attributes) =>
    `<math><mi>v</mi><mo>=</mo><mtext><unit-text ${attributes}>5 m2/s</unit-text></mtext></math>`;

  it('is text outside <math> and mathematics inside, unless it is set', async () => {
    const elements = await quantities(
      `<unit-text>5 m2/s</unit-text><unit-text alternative="mathematics">5 m2/s</unit-text>
      ${inMath('')}${inMath('alternative="text"')}`,
    );
    expect(elements.map(isMathML)).to.deep.equal([false, true, true, false]);
    for (const element of elements) await expectShown(element, '5 m²/s');
  });

  it('sets mathematics on the baseline and at the size of the formula', async () => {
    const page = await render(inMath('').replace('<mi>v</mi>', '<mn>7</mn>'));
    expect(glyphOf(page, '5').size).to.equal(glyphOf(page, '7').size);
    expect(glyphOf(page, '5').bottom).to.be.closeTo(glyphOf(page, '7').bottom, 1);
  });

  it('sets mathematics in the font of the formula', async () => {
    const page = await render(inMath('').replace('<math>', '<math style="font-family: monospace">'));
    expect(valuesOf(page, 'fontFamily')).to.deep.equal(['monospace']);
  });

  it('follows a quantity that moves out of <math>', async () => {
    const page = await render(inMath(''));
    const [element] = quantitiesIn(page);
    page.append(element);
    await settled();
    expect(isMathML(element)).to.be.false;
  });
});

describe('the hidden attribute', () => {
  it('hides a quantity, and all that a <units-config> holds', async () => {
    const page = await render('a<unit-text hidden>5 m</unit-text><units-config hidden>b</units-config>');
    expect(seenText(page)).to.equal('a');
  });
});

describe('a sign stays before its number', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`beside a right-to-left name, in a paragraph that runs ${dir}`, async () => {
      const page = await render(
        `<units-labels lang="mine" meter="מ"></units-labels>
        <p dir="${dir}"><unit-text language="mine" method="4">-12,345 m</unit-text></p>`,
      );
      expect(leftToRight(page)).to.equal('מ−12345');
    });
  }

  it('in right-to-left text on a page that resets every style', async () => {
    const page = await render(
      '<style>p * { all: unset }</style><p dir="rtl">א <unit-text>-5 %</unit-text> ב</p>',
    );
    expect(leftToRight(page)).to.equal('ב−5%א');
  });
});
