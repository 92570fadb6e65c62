import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { documentOf, seenTexts, useChromium } from '../support/visit.js';

const QUANTITIES = `
  <unit-text>__1.5= m2</unit-text> <unit-text per="fraction">5 m/s</unit-text>
  <unit-text alternative="mathematics">_2 m3</unit-text>`;
const SEEN = ['1.5m2', '5ms', '2m3'];

const colorsOf = (page) =>
  page.$eval('p', async (paragraph) => {
    const { glyphsOf } = await import('/test/support/glyphs.js');
    return [...new Set(glyphsOf(paragraph).map(({ color }) => color))];
  });

describe('a quantity', () => {
  const { visit } = useChromium();

  async function emulate(media, body) {
    const { page } = await visit(documentOf(`<style>:root { color-scheme: light dark }</style>${body}`));
    await (await page.createCDPSession()).send('Emulation.setEmulatedMedia', media);
    return page;
  }

  it('is as light as the text of a dark theme', async () => {
    const features = [{ name: 'prefers-color-scheme', value: 'dark' }];
    const page = await emulate({ features }, `<p>a ${QUANTITIES}</p>`);
    assert.deepEqual(await colorsOf(page), ['rgb(255, 255, 255)']);
  });

  it('takes forced colours over its own, and keeps its blanks unseen', async () => {
    const features = [{ name: 'forced-colors', value: 'active' }];
    const page = await emulate(
      { features },
      `<p>a <units-config color="red">${QUANTITIES}</units-config></p>`,
    );
    assert.equal((await colorsOf(page)).length, 1);
    assert.deepEqual(await seenTexts(page), SEEN);
  });

  it('prints as it shows', async () => {
    assert.deepEqual(await seenTexts(await emulate({ media: 'print' }, QUANTITIES)), SEEN);
  });

  it('stays lined up in a column that print sets in another size', async () => {
    const { page } = await visit(
      documentOf(`<style>@media print { td { font-size: 40px } }</style>
        <units-config columns="decimal"><table>
          <tr><td><unit-text>1.5 m</unit-text></td></tr><tr><td><unit-text>1000.5 m</unit-text></td></tr>
        </table></units-config>`),
    );
    // A printer gets no frame in which to align again, so neither does this test.
    const offset = await page.evaluate(async () => {
      const { glyphOf, spreadOf } = await import('/test/support/glyphs.js');
      await new Promise(requestAnimationFrame);
      document.styleSheets[0].cssRules[0].media.mediaText = 'all';
      return spreadOf([...document.querySelectorAll('td')].map((cell) => glyphOf(cell, '.').left));
    });
    assert.ok(offset <= 1, `${offset} pixels apart`);
  });
});
