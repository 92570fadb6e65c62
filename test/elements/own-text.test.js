import { expect, nextFrame } from '@open-wc/testing';
import { canFindInShadowRoots, countMatches, selectionStringOf } from '../support/finds.js';
import { glyphOf, glyphsOf, seenText } from '../support/glyphs.js';
import { copiedSelection, copiedText } from '../support/keys.js';
import { finderOf } from '../support/marks.js';
import { plain, quantitiesIn, render, settled } from '../support/quantities.js';

const FONT = "font: 40px 'Liberation Serif', serif; white-space: nowrap";

async function paragraphOf(markup, attributes = '') {
  const finder = await finderOf(`<p style="${FONT}">Take ${markup} of it.</p>`, attributes);
  await settled();
  expect(quantitiesIn(finder)).to.have.length(1);
  return finder.firstChild;
}

/** The glyphs that the author's own nodes draw. */
const ownGlyphsOf = (mark) => [...mark.childNodes].flatMap((node) => node.assignedSlot && glyphsOf(node));

for (const [markup, copied, typed = markup] of [
  ['16 oz', '16 oz'],
  ['16\n     oz', '16 oz', '16 oz'],
  ['16&thinsp;oz', '16 oz', '16\u2009oz'],
  ['350°F', '350 °F'],
  ['-5 °C', '−5 °C'],
  ['10-20 cm', '10–20 cm'],
  ['20 x 30 cm', '20 × 30 cm'],
  ['2 1/4 miles', '2 1/4 miles'],
  ['1,500 km/h', '1,500 km/h'],
  ['5 m2', '5 m²'],
  ['5 m<sup>2</sup>', '5 m²', '5 m2'],
  ['5 m s<sup>-1</sup>', '5 m⋅s⁻¹', '5 m s-1'],
  ['5 m s<sup>−1</sup>', '5 m⋅s⁻¹', '5 m s−1'],
]) {
  describe(`a found ${JSON.stringify(markup)}`, () => {
    const sentence = plain(`Take ${typed} of it.`);

    it("is in innerText and in the selection's string, as typed", async () => {
      const paragraph = await paragraphOf(markup);
      expect(plain(paragraph.innerText)).to.equal(sentence);
      expect(plain(selectionStringOf(paragraph))).to.equal(sentence);
    });

    it('is matched once, also across its edges', async function () {
      if (!canFindInShadowRoots()) this.skip();
      await paragraphOf(markup);
      const queries = [typed, `Take ${typed}`, `${typed} of`, `Take ${typed} of`];
      expect(queries.map(countMatches)).to.deep.equal([1, 1, 1, 1]);
    });

    it('is copied once', async () => {
      expect(plain(await copiedText(await paragraphOf(markup)))).to.equal(`Take ${copied} of it.`);
    });

    it('is set exactly as it is when marked by hand', async () => {
      const found = await paragraphOf(markup);
      const byHand = await render(
        `<p style="${FONT}">Take <unit-text form="typed">${markup}</unit-text> of it.</p>`,
      );
      const inkOf = (node) => glyphsOf(node).map(({ text, size }) => [text.normalize('NFKC'), size]);
      expect(inkOf(found)).to.deep.equal(inkOf(byHand));
      const expected = glyphsOf(byHand);
      glyphsOf(found).forEach(({ left }, index) => expect(left).to.be.closeTo(expected[index].left, 0.5));
    });
  });
}

describe('a found quantity', () => {
  it("is drawn by the author's own nodes, on which a highlight so shows", async () => {
    const [mark] = quantitiesIn(await paragraphOf('16 oz'));
    expect(ownGlyphsOf(mark).map(({ text }) => text)).to.deep.equal([...'16oz']);
    expect(mark.shadowRoot.textContent).to.equal('');
  });

  it('has its parts and its gap', async () => {
    await render(
      '<style>unit-text { --unit-space: 1em } ::part(number) { color: red } ::part(unit) { color: blue }</style>',
    );
    const paragraph = await paragraphOf('6 lb');
    const [number, unit] = [glyphOf(paragraph, '6'), glyphOf(paragraph, 'l')];
    expect([number.color, unit.color]).to.deep.equal(['rgb(255, 0, 0)', 'rgb(0, 0, 255)']);
    expect(unit.left - number.right).to.be.closeTo(40, 1);
  });

  for (const [conversion, seen, matches] of [
    ['after', '5km(3.1mi)', [1, 1]],
    ['before', '3.1mi(5km)', [1, 1]],
    ['only', '3.1mi', [0, 1]],
  ]) {
    it(`is in innerText as typed under conversion="${conversion}", and matched as it is seen`, async () => {
      const paragraph = await paragraphOf('5 km', `system="us" conversion="${conversion}"`);
      expect(seenText(paragraph)).to.equal(`Take${seen}ofit.`);
      expect(plain(paragraph.innerText)).to.equal('Take 5 km of it.');
      if (canFindInShadowRoots()) expect(['5 km', '3.1 mi'].map(countMatches)).to.deep.equal(matches);
    });
  }

  it('is matched as it is seen where its words become symbols', async () => {
    const paragraph = await paragraphOf('5 kilometers', 'form="symbol"');
    expect(plain(paragraph.innerText)).to.equal('Take 5 kilometers of it.');
    if (canFindInShadowRoots()) expect(['5 km', 'kilo'].map(countMatches)).to.deep.equal([1, 0]);
  });

  it('follows its settings there and back', async () => {
    const paragraph = await paragraphOf('5 km');
    for (const [system, conversion, seen] of [
      ['us', 'only', '3.1mi'],
      ['us', 'after', '5km(3.1mi)'],
      ['none', 'after', '5km'],
    ]) {
      Object.assign(paragraph.parentNode, { system, conversion });
      await settled();
      expect(seenText(paragraph)).to.equal(`Take${seen}ofit.`);
    }
    expect(plain(selectionStringOf(paragraph))).to.equal('Take 5 km of it.');
  });

  it("shows a highlighter's mark, and outlasts its removal", async () => {
    const paragraph = await paragraphOf('16 oz');
    const highlight = document.createElement('mark');
    const { lastChild: unit } = quantitiesIn(paragraph)[0];
    unit.replaceWith(highlight);
    highlight.append(unit);
    await settled();
    expect([seenText(highlight), seenText(paragraph)]).to.deep.equal(['oz', 'Take16ozofit.']);

    highlight.replaceWith(...highlight.childNodes);
    paragraph.normalize();
    await settled();
    expect(seenText(paragraph)).to.equal('Take16ozofit.');
    expect(plain(selectionStringOf(paragraph))).to.equal('Take 16 oz of it.');
  });

  it('is copied with a sign or a power that stands at the end of the selection', async () => {
    for (const [markup, from, to, copied] of [
      ['5 m2', '5', 'm', '5 m²'],
      ['-5 °C', '5', '°C', '−5 °C'],
      ['10-20 cm', '20', 'cm', '20 cm'],
    ]) {
      const nodes = [...quantitiesIn(await paragraphOf(markup))[0].childNodes];
      const [first, last] = [from, to].map((text) => nodes.find(({ data }) => data === text));
      document.activeElement?.blur();
      getSelection().setBaseAndExtent(first, 0, last, last.length);
      expect(plain(await copiedSelection())).to.equal(copied);
      await nextFrame();
    }
  });
});
