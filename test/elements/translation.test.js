import { expect } from '@open-wc/testing';
import { expectAllShown, quantities, render, settled } from '../support/quantities.js';

/** Does what a browser's translator does, to all that it may. */
async function translateToGerman(page) {
  const texts = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { currentNode: text } = texts;
    if (!text.parentElement.closest('[translate=no]')) text.data = text.data.replace('1,500', '1.500');
  }
  page.lang = 'de';
  await settled();
}

describe('a page that is translated', () => {
  for (const [what, markup, shown] of [
    ['a conversion', '<unit-text to="lb" source-lang="en">1,500 kg</unit-text>', '1,500 kg (3,310 lb)'],
    [
      'a find',
      '<units-find system="us" source-lang="en-US">It weighs 1,500 kg.</units-find>',
      '1,500 kg (3,310 lb)',
    ],
    ['a rounded number', '<unit-text places="0" source-lang="en">1,500 kg</unit-text>', '1,500 kg'],
  ]) {
    it(`keeps the value of ${what}`, async () => {
      const page = await render(markup);
      await translateToGerman(page);
      await expectAllShown(page, [shown]);
    });
  }

  it('has no attribute added where none is needed, or where an editor would save it', async () => {
    const elements = await quantities(
      `<unit-text>1,500 kg</unit-text><unit-text to="lb" value="1,500 kg">1,500 kg</unit-text>
      <p contenteditable><unit-text to="lb">1,500 kg</unit-text></p>`,
    );
    expect(elements.map((element) => element.hasAttribute('translate'))).to.deep.equal([false, false, false]);
  });
});
