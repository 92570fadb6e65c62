import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serve } from '../support/browser.js';
import { SITE_PATH } from '../support/site.js';
import { useChromium } from '../support/visit.js';

describe('the demo’s tables', () => {
  const { newPage } = useChromium();
  let server;
  before(async () => (server = await serve()));
  after(() => server.close());

  for (const width of [320, 375, 768, 1280]) {
    it(`shows each constant whole at ${width} pixels, with no scrolling`, async () => {
      const { page } = await newPage();
      await page.setViewport({ width, height: 800 });
      await page.goto(`${server.url}${SITE_PATH}tables.html`);
      const cutOff = await page.$eval('#constants', async (table) => {
        const { glyphsOf } = await import('/test/support/glyphs.js');
        const { left, right } = table.closest('.scroller').getBoundingClientRect();
        const values = [...table.querySelectorAll('unit-text, digit-text')];
        const isCutOff = (value) =>
          glyphsOf(value).some((glyph) => glyph.left < left - 1 || glyph.right > right + 1);
        return values.filter(isCutOff).map(({ plainText }) => plainText);
      });
      assert.deepEqual(cutOff, []);
    });
  }

  it('puts the heading of the values over the values, on a phone', async () => {
    const { page } = await newPage();
    await page.setViewport({ width: 375, height: 667 });
    await page.goto(`${server.url}${SITE_PATH}tables.html`);
    const [heading, value] = await page.$$eval('#constants tr > :nth-child(3)', (cells) =>
      cells.map(({ offsetLeft, offsetWidth }) => [offsetLeft, offsetWidth]),
    );
    assert.deepEqual(heading, value);
  });

  for (const name of ['tables', 'vocabulary', 'conversion']) {
    it(`cuts off no table and no heading of ${name}.html on a phone`, async () => {
      const { page } = await newPage();
      await page.setViewport({ width: 375, height: 667 });
      await page.goto(`${server.url}${SITE_PATH}${name}.html`);
      await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
      const cutOff = await page.$$eval('.scroller, th, summary', (all) =>
        all
          .filter((box) => box.scrollWidth > box.clientWidth)
          .map(({ outerHTML }) => outerHTML.slice(0, 120)),
      );
      assert.deepEqual(cutOff, []);
    });
  }
});
