import { expect } from '@open-wc/testing';
import { toHTML, typesetUnit } from '../../dist/esm/engine/index.js';
import { leftToRight } from '../support/glyphs.js';
import { expectAllShown, plain, quantitiesIn, render, settled } from '../support/quantities.js';

const OPEN = '<unit-text value="5 mg"/>';
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

function contentBoxes(element) {
  const range = new Range();
  range.selectNodeContents(element);
  return [...range.getClientRects()].filter(({ width }) => width > 0);
}

describe('text that an unclosed tag swallowed', () => {
  for (const rest of [
    ' daily, but never to children.',
    '.',
    ', twice',
    '/day',
    ') a day',
    ' flour ',
    '\n  flour\n',
    ' <a href="#">daily</a>',
    '<br>Never to children',
    'を毎日服用します',
    '，每日一次。',
  ]) {
    it(`is shown and reported: ${JSON.stringify(rest)}`, async () => {
      const page = await render(`<p>Take ${OPEN}${rest}</p>`);
      const [element] = quantitiesIn(page);
      expect(contentBoxes(element)).not.to.have.length(0);
      expect(plain(element.plainText)).to.equal('5 mg');
      expect(codesOf(element)).to.deep.equal(['unclosed-tag']);
    });
  }

  it('stands after the quantity, and wraps', async () => {
    const page = await render(`<p style="width: 8em">${OPEN} daily, but never to children at all.</p>`);
    const [element] = quantitiesIn(page);
    const boxes = contentBoxes(element);
    const unit = element.shadowRoot.querySelector('[part=unit]').getBoundingClientRect();
    expect(boxes[0].left).to.be.closeTo(unit.right, 1);
    expect(boxes.length).to.be.above(1);
  });

  it('runs from right to left where it is written so', async () => {
    const page = await render(`<p dir="rtl">א ${OPEN} ב, ג.</p>`);
    expect(leftToRight(page)).to.equal('.ג,ב5mgא');
  });

  it('keeps its quantities, which take nothing from the tag that swallowed them', async () => {
    const page = await render(
      '<p><unit-text value="5 mg" places="2"/> or <unit-text value="7 mg"/> or <unit-text>1 gram</unit-text></p>',
    );
    const elements = quantitiesIn(page);
    expect(elements.map(({ plainText }) => plain(plainText))).to.deep.equal(['5.00 mg', '7 mg', '1 g']);
    expect(elements.map(codesOf)).to.deep.equal([['unclosed-tag'], ['unclosed-tag'], []]);
    expect(elements[2].getBoundingClientRect().width).to.be.above(0);
  });

  it('stays when a script adds to the paragraph', async () => {
    const page = await render(`<p>Take ${OPEN} daily.</p>`);
    const [element] = quantitiesIn(page);
    element.after('More.');
    element.places = 1;
    await settled();
    expect(contentBoxes(element)).not.to.have.length(0);
  });

  it('is shown after a keyword table too', async () => {
    const page = await render('<units-keywords category="suffix"/><p>More.</p>');
    expect(page.querySelector('p').offsetHeight).to.be.above(0);
    expect(page.firstChild.matches(':state(warning)')).to.be.true;
  });
});

describe('content that stands in for the value', () => {
  for (const fallback of [
    '5 mg',
    ' 5 mg',
    'five milligrams',
    'About five mg.',
    ' five milligrams ',
    '\n  loading\n',
    '…',
    '...',
    '—',
    '?',
    '-',
    '.005 g',
    '(five)',
    '五毫克',
    '<b>5</b> mg',
    toHTML(typesetUnit('_5.0 mg')),
    toHTML(typesetUnit('5 mg', { alternative: 'mathematics' })),
  ]) {
    it(`stays hidden: ${JSON.stringify(fallback.slice(0, 30))}`, async () => {
      const page = await render(`<unit-text value="5 mg">${fallback}</unit-text>`);
      await expectAllShown(page, ['5 mg']);
      expect(page.firstChild.shadowRoot.querySelector('bdi ~ slot')).to.equal(null);
      expect(page.firstChild.diagnostics).to.deep.equal([]);
    });
  }

  it('may be anything where text follows the end tag', async () => {
    const page = await render('<unit-text value="5 mg"> a small dose.</unit-text> daily');
    expect(contentBoxes(page.firstChild)).to.have.length(0);
    expect(page.firstChild.diagnostics).to.deep.equal([]);
  });
});
