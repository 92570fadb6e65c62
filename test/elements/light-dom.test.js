import { expect, nextFrame } from '@open-wc/testing';
import { glyphsOf } from '../support/glyphs.js';
import { quantitiesIn, render, settled } from '../support/quantities.js';

describe("the author's DOM", () => {
  it('is never written, whatever the elements draw or are told', async () => {
    const page = await render('');
    page.innerHTML = `
      <units-labels meter="M"></units-labels><units-register keywords="didot"></units-register>
      <units-keywords category="suffix"></units-keywords>
      <units-config columns="decimal" color="red" font="bold"><table>
        <tr><td><unit-text>1.5 m<sup>2</sup></unit-text></td></tr>
        <tr><td><unit-text alternative="mathematics">100 blorp</unit-text></td></tr>
      </table></units-config>`;
    const records = [];
    const everything = { childList: true, attributes: true, characterData: true, subtree: true };
    new MutationObserver((found) => records.push(...found)).observe(page, everything);
    const markup = page.innerHTML;

    await settled();
    page.querySelector('units-config').places = 3;
    Object.assign(quantitiesIn(page)[0], { value: '2 g', space: 'big' });
    await settled();
    await nextFrame();
    expect(records.map(({ type }) => type)).to.deep.equal([]);
    expect(page.innerHTML).to.equal(markup);
  });
});

describe('the elements that draw nothing', () => {
  const ITEMS = '<p>a</p><p>b</p>c<p>d</p>';
  const DECLARATIONS =
    '<units-labels></units-labels><units-register></units-register><units-config name="a"></units-config>';

  async function placesIn(style, markup) {
    const page = await render(`<div style="${style}; gap: 20px">${markup}</div>`);
    const { top } = page.getBoundingClientRect();
    return glyphsOf(page).map((glyph) => [glyph.text, glyph.left, glyph.top - top]);
  }

  for (const style of [
    'display: flex',
    'display: grid; grid-template-columns: 1fr 2fr',
    'display: flow-root',
  ]) {
    it(`leave the layout of "${style}" as it is`, async () => {
      const wrapped = `${DECLARATIONS}<units-config><units-config>${ITEMS}</units-config></units-config>`;
      expect(await placesIn(style, wrapped)).to.deep.equal(await placesIn(style, ITEMS));
    });
  }

  it('show the rest of the page when their end tag is missing', async () => {
    const page = await render('<units-labels meter="M" /><units-register keywords="didot" />a');
    expect(glyphsOf(page)).to.have.length(1);
  });
});
