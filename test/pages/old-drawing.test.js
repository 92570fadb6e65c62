// Takes from a new browser what old ones lack.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, SCRIPT, seenTexts, useChromium } from '../support/visit.js';

describe('the drawing in an old browser', () => {
  const { visit } = useChromium();

  async function visitWithout(removal, body) {
    const { page, problems } = await visit(documentOf(body, `<script>${removal}</script>${SCRIPT}`));
    const seen = await seenTexts(page);
    assert.deepEqual(problems, []);
    return { page, seen };
  }

  it('is styled without adopted style sheets, and stays so when it changes', async () => {
    const { page, seen } = await visitWithout(
      'delete Document.prototype.adoptedStyleSheets; delete ShadowRoot.prototype.adoptedStyleSheets',
      '<unit-text>1e5 N</unit-text>',
    );
    assert.deepEqual(seen, ['1×105N']);
    await page.$eval('unit-text', (element) => (element.value = '1e6'));
    assert.deepEqual(await seenTexts(page), ['1×106']);
  });

  it('is the source where the engine cannot run', async () => {
    const { page, problems } = await visit(
      documentOf(
        '<unit-text to="ft">5 meter</unit-text><unit-text to="oz" value="6 gram">stale</unit-text>',
        `${SCRIPT}<script>delete window.BigInt</script>`,
      ),
    );
    const seen = await page.$$eval('unit-text', async (elements) =>
      elements.map((await import('/test/support/glyphs.js')).seenText),
    );
    assert.deepEqual(seen, ['5meter', '6gram']);
    assert.notDeepEqual(problems, []);
  });

  it('is text where there is no MathML', async () => {
    const { page, seen } = await visitWithout(
      'delete window.MathMLElement',
      '<unit-text alternative="mathematics">10^3 m</unit-text>',
    );
    assert.deepEqual(seen, ['103m']);
    assert.equal(await page.$eval('unit-text', ({ shadowRoot }) => shadowRoot.textContent), '10³\xa0m');
    assert.equal(await page.$('unit-text >>> math'), null);
  });
});
