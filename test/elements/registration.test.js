import { expect } from '@open-wc/testing';
import { expectAllShown, expectShown, quantities, render } from '../support/quantities.js';

const register = (attributes) => `<units-register ${attributes}></units-register>`;

describe('<units-register>', () => {
  for (const [category, keyword, label, source, text] of [
    ['prefix', 'myria', 'my', '2 myriameter', '2 mym'],
    ['unit', 'didot', 'dd', '2 kilodidot per second', '2 kdd/s'],
    ['operator', 'upon', '÷', '2 meter upon second', '2 m÷s'],
    ['suffix', 'quintic', '5', '2 quintic meter', '2 m⁵'],
    ['symbol', 'smidge', '§', '2 smidge', '2§'],
    ['packaged', 'crate', 'crt', '2 crate per hour', '2 crt/h'],
  ]) {
    it(`adds a keyword to the category ${category}`, async () => {
      const [element] = await quantities(
        `<unit-text>${source}</unit-text>
        ${register(`category="${category}" keywords="${keyword}"`)}
        <units-labels ${keyword}="${label}"></units-labels>`,
      );
      await expectShown(element, text);
      expect(element.diagnostics).to.deep.equal([]);
    });
  }

  it('takes synonyms, words in any case, and symbols exactly', async () => {
    const page = await render(
      `${register('category="unit" keywords="point didot page pica=point" symbols="pt=point"')}
      <units-labels point="pt" didot="dd"></units-labels>
      <unit-text>1 PICA</unit-text><unit-text>1 Didot</unit-text><unit-text>1 pt</unit-text>
      <unit-text>1 page</unit-text><unit-text>1 pT</unit-text>`,
    );
    await expectAllShown(page, ['1 pt', '1 dd', '1 pt', '1 page', '1 pT']);
  });

  it('gives a packaged unit no prefix letter', async () => {
    const [asUnit, asPackaged] = await quantities(
      `${register('category="unit" keywords="blip" symbols="Bl=blip"')}
      ${register('category="packaged" keywords="crate" symbols="Cr=crate"')}
      <unit-text>1 kBl</unit-text><unit-text>1 kCr</unit-text>`,
    );
    expect(asUnit.diagnostics).to.deep.equal([]);
    expect(asPackaged.diagnostics).to.have.length(1);
  });

  it('reports a wrong category with the six, and registers nothing', async () => {
    const page = await render('<unit-text>1 didot</unit-text>');
    const messages = [];
    page.addEventListener('unit-diagnostic', ({ detail }) => messages.push(detail.message));
    page.insertAdjacentHTML('beforeend', register('category="units" keywords="didot"'));
    await expectAllShown(page, ['1 didot']);
    expect(page.firstChild.diagnostics).to.have.length(1);
    expect(messages.join()).to.match(/prefix.*unit.*operator.*suffix.*symbol.*packaged/);
    expect(page.lastChild.matches(':state(warning)')).to.be.true;
  });

  it('may arrive late, change and leave', async () => {
    const page = await render('<units-labels didot="dd"></units-labels><unit-text>1 cicero</unit-text>');
    page.insertAdjacentHTML('beforeend', register('keywords="didot cicero=didot"'));
    await expectAllShown(page, ['1 dd']);
    page.lastChild.category = 'symbol';
    await expectAllShown(page, ['1dd']);
    page.lastChild.setAttribute('keywords', 'didot');
    await expectAllShown(page, ['1 cicero']);
    page.lastChild.keywords = 'cicero=didot';
    await expectAllShown(page, ['1dd']);
    page.lastChild.remove();
    await expectAllShown(page, ['1 cicero']);
  });
});
