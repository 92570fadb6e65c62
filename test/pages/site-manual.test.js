import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { serve } from '../support/browser.js';
import { PAGES, SITE_PATH, violationsOn } from '../support/site.js';
import { useChromium } from '../support/visit.js';

const PHONE = { width: 320, height: 640 };
const DESKTOP = { width: 1280, height: 800 };

describe('the manual in the site', () => {
  const { newPage } = useChromium();
  let server;
  before(async () => {
    // The search is in WebAssembly, and pre-rendered quantities have style attributes.
    const policy = "default-src 'self' 'wasm-unsafe-eval' 'unsafe-inline'";
    server = await serve({ headers: { 'content-security-policy': policy } });
  });
  after(() => server.close());

  async function open(path, viewport = DESKTOP) {
    const { page, problems } = await newPage();
    await page.setViewport(viewport);
    await page.goto(`${server.url}${SITE_PATH}${path}`);
    return { page, problems };
  }

  const resultsIn = (page) =>
    page.$eval('iframe', ({ contentDocument }) =>
      [...contentDocument.querySelectorAll('unit-text')].map(({ plainText }) =>
        plainText?.replace(/\s/g, ' '),
      ),
    );

  for (const path of PAGES.filter((name) => /^(manual|downloads)/.test(name))) {
    it(`fits ${path} on a small phone, passes axe and runs its examples with no message`, async () => {
      const { page, problems } = await open(path, PHONE);
      for (const frame of await page.$$('iframe')) {
        await frame.scrollIntoView();
        await page.waitForFunction(({ style }) => style.height, {}, frame);
      }
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
      assert.deepEqual(await violationsOn(page), []);
      assert.deepEqual(problems, []);
    });
  }

  for (const scheme of ['light', 'dark']) {
    it(`passes axe in ${scheme} on a wide screen, with results of a search too`, async () => {
      for (const [path, last] of [
        ['manual/engine.html', 'footer'],
        ['search.html?search=cups', '#results li'],
      ]) {
        const { page } = await open(path);
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        await page.waitForSelector(last);
        assert.deepEqual(await violationsOn(page), []);
      }
    });
  }

  it('typesets the examples in its tables and the quantities in its text, with no script', async () => {
    const { page } = await newPage();
    await page.setJavaScriptEnabled(false);
    await page.goto(`${server.url}${SITE_PATH}manual/numbers.html`);
    assert.equal(await page.$eval('td [value="4700 ohm"] .unit', ({ textContent }) => textContent), 'kΩ');
    await page.goto(`${server.url}${SITE_PATH}manual/performance.html`);
    assert.ok(await page.$('p unit-text .unit'));
  });

  it('keeps the result of each example in sight on a phone, beside what is typed', async () => {
    for (const name of ['languages', 'numbers']) {
      const { page } = await open(`manual/${name}.html`, PHONE);
      const edges = await page.$$eval('td.shown', (cells) =>
        cells.map((cell) => cell.getBoundingClientRect().right),
      );
      assert.ok(edges.length > 10);
      assert.ok(Math.max(...edges) <= PHONE.width, name);
    }
  });

  it('curls the apostrophes of its text, and not those of its code', async () => {
    const { page } = await open('manual/guide-app.html');
    const text = await page.$eval('main', ({ textContent }) => textContent);
    assert.match(text, /page’s language/);
    assert.match(text, /import 'unit-text'/);
  });

  it('runs an example again as it is edited, and shows its messages', async () => {
    const { page } = await open('manual/elements.html');
    await page.waitForSelector('iframe[style]');
    assert.deepEqual(await resultsIn(page), ['10 m²/s', '5 km (3.1 mi)']);

    await page.focus('button::-p-text(Edit)');
    await page.keyboard.press('Enter');
    await page.evaluate(() => getSelection().selectAllChildren(document.activeElement));
    await page.keyboard.sendCharacter('<unit-text>900 mhz</unit-text>');
    await page.waitForSelector('.message::-p-text(MHz)');
    assert.deepEqual(await resultsIn(page), ['900 mhz']);
  });

  it('finds a section from the keyboard, and leads to it', async () => {
    const { page, problems } = await open('manual/limits.html');
    await page.type('[type=search]', 'TinyMCE');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
    const link = await page.waitForSelector('#results a[href$="#tinymce"]');
    await Promise.all([page.waitForNavigation(), link.press('Enter')]);
    assert.equal(page.url(), `${server.url}${SITE_PATH}manual/recipes.html#tinymce`);
    assert.deepEqual(problems, []);
  });

  it('says so when a search finds nothing', async () => {
    const { page } = await open('search.html?search=%3Cqqq%3E');
    await page.waitForSelector('#summary:not(:empty)');
    assert.equal(await page.$eval('#summary', ({ textContent }) => textContent), 'No page has “<qqq>”.');
  });

  it('opens its contents from the keyboard on a phone, and closes them at the section chosen', async () => {
    const { page } = await open('manual/limits.html', PHONE);
    const link = await page.$('#contents [href="#speech"]');
    assert.equal(await link.isVisible(), false);
    await page.focus('[popovertarget]');
    await page.keyboard.press('Enter');
    await link.press('Enter');
    assert.equal(await link.isVisible(), false);
    assert.ok(await (await page.$('#speech')).isIntersectingViewport());
  });

  it('starts with a link that skips the navigation', async () => {
    const { page } = await open('manual/elements.html');
    for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
    assert.ok(await page.$('main :focus'));
  });
});
