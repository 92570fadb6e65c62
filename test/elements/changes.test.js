import { expect, nextFrame } from '@open-wc/testing';
import { seenText } from '../support/glyphs.js';
import {
  expectAllShown,
  expectShown,
  quantities,
  quantitiesIn,
  render,
  settled,
} from '../support/quantities.js';

describe('a quantity', () => {
  it('follows its text when that is edited, replaced, added to or emptied', async () => {
    const [element] = await quantities('<unit-text>1 meter</unit-text>');
    element.firstChild.data = '2 meter';
    await expectShown(element, '2 m');
    element.textContent = '3 gram';
    await expectShown(element, '3 g');
    element.append(' per second');
    await expectShown(element, '3 g/s');
    element.replaceChildren();
    await expectShown(element, '');
  });

  it('follows text that is deep in its content', async () => {
    const [element] = await quantities('<unit-text><span><b>1</b></span> meter</unit-text>');
    element.querySelector('b').firstChild.data = '2';
    await expectShown(element, '2 m');
  });

  it('prefers its value to its content, for as long as it has one', async () => {
    const [element] = await quantities('<unit-text value="1 meter">2 gram</unit-text>');
    await expectShown(element, '1 m');
    element.value = 0;
    await expectShown(element, '0');
    element.setAttribute('value', '3 second');
    await expectShown(element, '3 s');
    element.removeAttribute('value');
    await expectShown(element, '2 g');
  });

  it("follows its own settings and its ancestors' as they come and go", async () => {
    const page = await render('<units-config><unit-text>1.5 m</unit-text></units-config>');
    const [config, element] = page.querySelectorAll('*');
    config.setAttribute('places', '2');
    await expectShown(element, '1.50 m');
    element.places = 0;
    await expectShown(element, '2 m');
    element.places = undefined;
    await expectShown(element, '1.50 m');
    config.removeAttribute('places');
    await expectShown(element, '1.5 m');
  });

  it('redraws before the next frame without being asked', async () => {
    const page = await render(
      '<units-labels lang="de" meter="M"></units-labels><unit-text>1 meter</unit-text><unit-text>2 g</unit-text>',
    );
    page.lang = 'de';
    page.lastChild.firstChild.data = '3 g';
    await nextFrame();
    expect(seenText(page)).to.equal('1M3g');
  });

  it('keeps the parts of its drawing that a change leaves as they are', async () => {
    const [element] = await quantities('<unit-text>1.5 m</unit-text>');
    const before = [...element.shadowRoot.firstChild.children].filter(({ textContent }) => textContent);
    element.space = 'big';
    await settled();
    expect(before.map(({ isConnected }) => isConnected)).to.deep.equal([true, false, true]);
  });

  it('gives its new text at once', async () => {
    const page = await render('<units-config><unit-text>1 m</unit-text></units-config>');
    const [config, element] = page.querySelectorAll('*');
    config.places = 1;
    element.textContent = '2 g';
    expect(element.plainText).to.equal('2.0\xa0g');
    expect(element.spokenText).to.equal('2.0 grams');
  });

  it('has its text before it is on a page', () => {
    const element = Object.assign(document.createElement('unit-text'), { value: '1.5 meter', method: 1 });
    expect(element.plainText).to.equal('1,5\xa0m');
  });

  it('takes the settings and lang of where it moves', async () => {
    const page = await render(
      `<units-labels lang="de" meter="M"></units-labels><units-config method="1"></units-config>
      <p lang="de"></p><unit-text>1.5 m</unit-text>`,
    );
    const [, config, paragraph, element] = page.children;
    config.append(element);
    await expectShown(element, '1,5 m');
    paragraph.append(element);
    await expectShown(element, '1.5 M');
    config.append(paragraph);
    await expectShown(element, '1,5 M');
  });

  it('follows a <units-config> that moves into another', async () => {
    const page = await render(
      `<units-config method="1"></units-config>
      <units-config places="2"><unit-text>1.5 m</unit-text></units-config>`,
    );
    page.children[0].append(page.children[1]);
    await expectAllShown(page, ['1,50 m']);
  });

  it('catches up with what changed while it was off the page', async () => {
    const page = await render('<units-config><unit-text>1.5 m</unit-text></units-config>');
    const [config, element] = page.querySelectorAll('*');
    element.remove();
    element.textContent = '2.5 g';
    config.method = 1;
    await nextFrame();
    config.append(element);
    await expectShown(element, '2,5 g');
    element.textContent = '3.5 g';
    await expectShown(element, '3,5 g');
  });

  it('draws a clone of itself', async () => {
    const page = await render('<unit-text method="1">1.5 meter</unit-text>');
    page.append(page.firstChild.cloneNode(true));
    await expectAllShown(page, ['1,5 m', '1,5 m']);
  });
});

describe('a change', () => {
  const PAGE = `
    <units-config name="mine"></units-config><units-labels lang="de" second="Sek"></units-labels>
    <units-config id="config">
      <unit-text id="inside">1.5 m</unit-text><unit-text id="overriding" method="0">1.5 m</unit-text>
    </units-config>
    <unit-text id="preset" preset="mine">1.5 m</unit-text>
    <p lang="de"><unit-text id="german">1 s</unit-text></p>
    <unit-text id="unknown">1 didot</unit-text>`;

  /** The ids of the quantities whose drawing a change touches. */
  async function redrawnBy(change) {
    const page = await render(PAGE);
    const redrawn = new Set();
    for (const { id, shadowRoot } of quantitiesIn(page)) {
      const everything = { childList: true, attributes: true, characterData: true, subtree: true };
      new MutationObserver(() => redrawn.add(id)).observe(shadowRoot, everything);
    }
    change((selector) => page.querySelector(selector));
    await settled();
    await nextFrame();
    return [...redrawn];
  }

  for (const [what, change, ids] of [
    ['text', (find) => (find('#inside').textContent = '2 m'), ['inside']],
    ['a <units-config>', (find) => (find('#config').method = 1), ['inside']],
    ['a preset', (find) => (find('[name=mine]').method = 1), ['preset']],
    ['a label', (find) => find('units-labels').setAttribute('second', 'S'), ['german']],
    ['lang', (find) => (find('p').lang = 'fr'), ['german']],
    [
      'the vocabulary',
      (find) =>
        find('p').insertAdjacentHTML('afterend', '<units-register keywords="didot=meter"></units-register>'),
      ['unknown'],
    ],
    ['a setting that makes no difference', (find) => (find('#config').per = 'power'), []],
  ]) {
    it(`of ${what} redraws only what depends on it`, async () => {
      expect(await redrawnBy(change)).to.deep.equal(ids);
    });
  }
});
