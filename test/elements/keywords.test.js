import { expect } from '@open-wc/testing';
import { render, settled } from '../support/quantities.js';

const rowsOf = (element) =>
  [...element.shadowRoot.querySelector('table').rows].map((row) =>
    [...row.cells].map((cell) => cell.textContent).join(' | '),
  );

const table = (category) => `<units-keywords category="${category}"></units-keywords>`;

describe('<units-keywords>', () => {
  const SAMPLES = {
    prefix: 'kilo | kilo | k',
    unit: 'meter | meter | m',
    operator: 'solidus | solidus | /',
    suffix: 'squared | square | 2',
    symbol: 'percent | percent | %',
    packaged: 'micron | micron | μm',
  };

  for (const [category, sample] of Object.entries(SAMPLES)) {
    it(`lists the keyword, internal name and label of each ${category}, and no other`, async () => {
      const exact = rowsOf((await render(table(category))).firstChild);
      const rows = exact.map((row) => row.normalize('NFKC'));
      expect(rows[0]).to.equal('Keyword | Internal name | Label');
      expect(Object.values(SAMPLES).filter((row) => rows.includes(row))).to.deep.equal([sample]);
      expect(new Set(exact).size).to.equal(rows.length);
    });
  }

  it('lists no word a second time with an s, but keeps a symbol that ends in one', async () => {
    const page = await render(['operator', 'suffix', 'unit'].map(table).join(''));
    const keywords = [...page.children].flatMap(rowsOf).map((row) => row.split(' | ')[0]);
    expect(keywords).to.include.members(['times', 'solidus', 'squared', 'feet', 'gauss', 'kts']);
    for (const word of ['timess', 'soliduss', 'squareds', 'meters']) expect(keywords).not.to.include(word);
  });

  it('follows its category, registrations, labels and lang', async () => {
    const page = await render(table('prefix'));
    const element = page.firstChild;
    element.category = 'packaged';
    page.insertAdjacentHTML(
      'beforeend',
      `<units-register category="packaged" keywords="crate box=crate"></units-register>
      <units-labels lang="de" crate="Kiste"></units-labels>`,
    );
    await settled();
    expect(rowsOf(element)).to.include('box | crate | crate');
    page.lang = 'de';
    await settled();
    expect(rowsOf(element)).to.include('box | crate | Kiste');
  });

  it('lists nothing for a wrong category, and warns', async () => {
    const element = (await render(table('prefixes'))).firstChild;
    expect(rowsOf(element)).to.have.length(1);
    expect(element.matches(':state(warning)')).to.be.true;
  });
});
