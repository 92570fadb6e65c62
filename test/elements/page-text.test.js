import { expect } from '@open-wc/testing';
import { toHTML, typesetUnit } from '../../dist/esm/engine/index.js';
import { isFirefox } from '../support/engines.js';
import { canFindInShadowRoots, countMatches, selectionStringOf } from '../support/finds.js';
import { linesOf, seenText } from '../support/glyphs.js';
import { copiedText } from '../support/keys.js';
import { plain, quantitiesIn, render, settled } from '../support/quantities.js';

const written = (source) => `<unit-text value="${source}">${toHTML(typesetUnit(source))}</unit-text>`;
const paragraphOf = async (markup, style = '') =>
  (await render(`<p style="${style}">Walk ${markup} along it.</p>`)).firstChild;
const widthOf = (page) => quantitiesIn(page)[0].getBoundingClientRect().width;

for (const [what, markup, content = '5 km'] of [
  ['as it is drawn', '<unit-text>5 km</unit-text>'],
  ['in words', '<unit-text>5 kilometer</unit-text>', '5 kilometer'],
  ['with spaces around it', '<unit-text>\n  5 km\n</unit-text>'],
  ['with markup', '<unit-text><b>5</b> <span>km</span></unit-text>'],
  ['beside a value', '<unit-text value="5 kilometer">5 km</unit-text>'],
  ['drawn as mathematics', '<unit-text alternative="mathematics">5 km</unit-text>'],
  ['that is pre-rendered', written('5 kilometer')],
]) {
  describe(`the content of a quantity, ${what},`, () => {
    it('is in innerText, once', async () => {
      expect(plain((await paragraphOf(markup)).innerText)).to.equal(`Walk ${content} along it.`);
    });

    it('is neither seen nor copied beside the drawing', async () => {
      const paragraph = await paragraphOf(markup);
      expect(seenText(paragraph)).to.equal('Walk5kmalongit.');
      expect(plain(await copiedText(paragraph))).to.equal('Walk 5 km along it.');
    });

    it('is not matched beside the drawing', async function () {
      if (!canFindInShadowRoots()) this.skip();
      await paragraphOf(markup);
      expect(['5', '5 km', 'kilo'].map(countMatches)).to.deep.equal([1, 1, 0]);
    });

    it("is in the selection's string in Firefox", async function () {
      if (!isFirefox) this.skip();
      expect(plain(selectionStringOf(await paragraphOf(markup)))).to.equal(`Walk ${content} along it.`);
    });
  });
}

describe('the content of a quantity', () => {
  it('takes no room, whatever the page does to its markup', async () => {
    const bare = await paragraphOf('<unit-text value="5 km"></unit-text>');
    const full = await paragraphOf(
      '<unit-text value="5 km"><b><i style="font-size: 60px; padding: 9px">5</i></b><br>km </unit-text>',
    );
    expect(widthOf(full)).to.be.closeTo(widthOf(bare), 0.1);
    expect(full.offsetHeight).to.equal(bare.offsetHeight);
  });

  it('leaves the space after it, and lets no line end before its punctuation', async () => {
    for (const markup of ['<unit-text> 5 km </unit-text>', written('5 km')]) {
      const page = await render(`<p style="width: 1px; line-height: 2">(${markup}), ${markup} b</p>`);
      expect(linesOf(page)).to.deep.equal(['(5km),', '5km', 'b']);
    }
  });

  it('holds no link that the keyboard can reach', async () => {
    const link = (await paragraphOf('<unit-text><a href="#">5</a> km</unit-text>')).querySelector('a');
    link.focus();
    expect(document.activeElement === link).to.be.false;
  });

  it('is in innerText as soon as a script changes it', async () => {
    const paragraph = await paragraphOf('<unit-text>5 km</unit-text>');
    quantitiesIn(paragraph)[0].textContent = '6 km';
    expect(plain(paragraph.innerText)).to.equal('Walk 6 km along it.');
  });

  it('is left out of innerText once the value has moved on without it', async () => {
    const paragraph = await paragraphOf(written('5 km'));
    const [element] = quantitiesIn(paragraph);
    element.value = '6 km';
    await settled();
    expect(plain(paragraph.innerText)).to.equal('Walk along it.');
    element.textContent = '6 km';
    await settled();
    expect(plain(paragraph.innerText)).to.equal('Walk 6 km along it.');
  });

  it('is drawn in one element, which a test can find by its text', async () => {
    const [{ shadowRoot }] = quantitiesIn(await paragraphOf('<unit-text>5 kilometer</unit-text>'));
    expect([...shadowRoot.children].map(({ textContent }) => plain(textContent))).to.include('5 km');
  });
});
