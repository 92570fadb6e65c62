import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, useChromium } from '../support/visit.js';

const MODIFIER = process.platform === 'darwin' ? 'Meta' : 'Control';

describe('a triple click', () => {
  const { visit } = useChromium();

  async function copiedBy(page, glyph) {
    const { left, right, top, bottom } = await page.$eval(
      'p',
      async (paragraph, text) => (await import('/test/support/glyphs.js')).glyphOf(paragraph, text),
      glyph,
    );
    await page.mouse.click((left + right) / 2, (top + bottom) / 2, { count: 3 });
    await page.keyboard.down(MODIFIER);
    await page.keyboard.press('c', { commands: ['Copy'] });
    await page.focus('textarea');
    await page.keyboard.press('v', { commands: ['Paste'] });
    await page.keyboard.up(MODIFIER);
    const pasted = await page.waitForFunction(() => document.querySelector('textarea').value);
    return (await pasted.jsonValue()).replace(/\s+/g, ' ').replace('^2', '²').trim();
  }

  for (const [what, markup] of [
    ['markup', '<unit-text><b>5</b> m/s2</unit-text>'],
    ['a find', '<units-find>5 m/s<sup>2</sup></units-find>'],
  ]) {
    it(`copies the whole of a paragraph with ${what}`, async () => {
      const { page } = await visit(
        documentOf(`<p>It is ${markup} at most.</p><p>Next.</p><textarea></textarea>`),
      );
      await page.waitForSelector('unit-text');
      assert.equal(await copiedBy(page, 'I'), 'It is 5 m/s² at most.');
      assert.equal(await page.$eval('p', ({ innerText }) => innerText), 'It is 5 m/s2 at most.');
    });
  }

  for (const attributes of ['', 'per="fraction"']) {
    const html = documentOf(
      `<p>It is <unit-text ${attributes}>_5 m/s2</unit-text> at most.</p><p>Next.</p><textarea></textarea>`,
    );

    it(`on the words before <unit-text ${attributes}> copies the whole paragraph`, async () => {
      assert.equal(await copiedBy((await visit(html)).page, 'I'), 'It is 5 m/s² at most.');
    });

    it(`on <unit-text ${attributes}> copies at least the whole quantity`, async () => {
      assert.match(await copiedBy((await visit(html)).page, '5'), /5 m\/s²/);
    });
  }
});
