import { expect } from '@open-wc/testing';
import { glyphOf, spreadOf } from '../support/glyphs.js';
import { quantities } from '../support/quantities.js';

const FONTS = ["'Liberation Serif', serif", "'Liberation Sans', sans-serif", "'DejaVu Sans', sans-serif"];

const COLUMNS = {
  'digits and marks': ['12,345.67 kg', '__,__1.23 kg', '__,___.12 kg', '__,__1.== kg', '__,___:23 kg'],
  'a run of ones, which many fonts kern': ['11,111.11 kg', '@@,@@0.10 kg', '@1,111.1= kg'],
  signs: ['/123.4 kg', '-123.4 kg'],
  'raised signs': ['//123.4 kg', '--123.4 kg'],
};

async function expectLinedUp(sources, font, attributes = '') {
  const lines = sources.map((source) => `<unit-text ${attributes} value="${source}"></unit-text><br>`);
  const elements = await quantities(`<p style="font: 40px ${font}">${lines.join('')}</p>`);
  expect(spreadOf(elements.map((element) => glyphOf(element, 'k').left))).to.be.at.most(1);
}

describe('placeholders', () => {
  for (const font of FONTS) {
    for (const [name, sources] of Object.entries(COLUMNS)) {
      it(`take the width of ${name} in ${font}`, () => expectLinedUp(sources, font));
    }
  }

  for (const method of [1, 2, 3, 4, 5, 6]) {
    it(`line up with the marks of method ${method}`, () =>
      expectLinedUp(COLUMNS['digits and marks'], FONTS[0], `method="${method}"`));
  }

  it('line up in bold', () => expectLinedUp(COLUMNS['digits and marks'], FONTS[0], 'font="bold"'));

  it('line up in mathematics', () =>
    expectLinedUp(COLUMNS['digits and marks'], FONTS[0], 'alternative="mathematics"'));

  it('line up in reverse order', () =>
    expectLinedUp(['12.345,67 kg', '__.___;12 kg', '__.__1,== kg'], FONTS[0], 'order="reverse"'));
});
