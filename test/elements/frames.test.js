import { expect, oneEvent, waitUntil } from '@open-wc/testing';
import { glyphOf, seenText, spreadOf } from '../support/glyphs.js';
import { quantitiesIn, render } from '../support/quantities.js';

async function frameBody() {
  const page = await render('<iframe></iframe>');
  page.firstChild.srcdoc = '<!doctype html><body></body>';
  await oneEvent(page.firstChild, 'load');
  return page.firstChild.contentDocument.body;
}

async function moveTo(parent, node) {
  parent.append(node);
  await Promise.all([node, ...quantitiesIn(node)].map((element) => element.updateComplete));
}

/** Without the style sheet, the caret and the speech would show or the gap would be a whole space. */
function expectStyled(element) {
  expect(seenText(element)).to.equal('1×105N');
  const five = glyphOf(element, '5');
  const unit = glyphOf(element, 'N');
  expect((unit.left - five.right) / unit.size).to.be.closeTo(4 / 18, 0.015);
}

function newQuantity(tag = 'unit-text') {
  const element = Object.assign(document.createElement(tag), { value: '1e5 N' });
  element.style.font = '100px monospace';
  return element;
}

describe('a quantity in another document', () => {
  it('is drawn there when it is moved, and after it has moved back', async () => {
    const [home, away] = [await render(''), await frameBody()];
    const element = newQuantity();
    for (const parent of [home, away, home]) {
      await moveTo(parent, element);
      expectStyled(element);
    }
  });

  it('is drawn when it is first appended there', async () => {
    const element = newQuantity();
    await moveTo(await frameBody(), element);
    expectStyled(element);
  });

  it('keeps its styles when it goes there and back at once', async () => {
    const [home, away] = [await render(''), await frameBody()];
    const element = newQuantity();
    await moveTo(home, element);
    away.append(element);
    await moveTo(home, element);
    expectStyled(element);
  });

  it('is drawn after a time in a document that has no window', async () => {
    const element = newQuantity();
    await moveTo(document.implementation.createHTMLDocument().body, element);
    await moveTo(await render(''), element);
    expectStyled(element);
  });

  it('takes the styles of a subclass along', async () => {
    const UnitText = customElements.get('unit-text');
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':host { color: red }');
    customElements.define(
      'red-text',
      class extends UnitText {
        static styles = [UnitText.styles, sheet];
      },
    );
    const element = newQuantity('red-text');
    await moveTo(await frameBody(), element);
    expectStyled(element);
    expect(glyphOf(element, 'N').color).to.equal('rgb(255, 0, 0)');
  });

  it('lines up in its column there and back, as rows and fonts change', async () => {
    const home = await render(
      `<table style="font-size: 30px"><tr><td><unit-text columns="decimal">1.5 m</unit-text>
      <tr><td><unit-text columns="decimal">1234.25 kg</unit-text></table>`,
    );
    const table = home.firstChild;
    const isAligned = () => spreadOf(quantitiesIn(table).map((element) => glyphOf(element, '.').left)) <= 1;
    for (const [parent, family, value] of [
      [await frameBody(), 'monospace', '123456.5 m'],
      [home, 'serif', '1.5 m'],
    ]) {
      await moveTo(parent, table);
      await waitUntil(isAligned, 'aligned after the move');
      quantitiesIn(table)[0].value = value;
      await quantitiesIn(table)[0].updateComplete;
      parent.style.fontFamily = family;
      await waitUntil(isAligned, 'aligned after the changes');
    }
  });
});
