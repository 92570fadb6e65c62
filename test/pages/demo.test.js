import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchChromium, serve } from '../support/browser.js';
import { PAGES, SITE, SITE_PATH, violationsOn } from '../support/site.js';

const DEMOS = PAGES.filter((name) => !/^(manual|downloads|search)/.test(name));
const PHONE = { width: 320, height: 640 };

let browser, server;

before(async () => {
  browser = await launchChromium({ defaultViewport: { width: 1280, height: 800 } });
  server = await serve({
    headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  });
});
after(() => Promise.all([browser.close(), server.close()]));

async function open(test, url) {
  const page = await browser.newPage();
  test.after(() => page.close());
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.goto(url);
  await page.$$eval('units-find', (all) => Promise.all(all.map(({ updateComplete }) => updateComplete)));
  return { page, errors };
}

const openServed = (test, name) => open(test, `${server.url}${SITE_PATH}${name}`);

const textsOn = (page, selector) =>
  page.$$eval(selector, (all) => all.map(({ plainText }) => plainText.replace(/\s/g, ' ')));

const choose = (page, system) => page.click(`units-switch >>> [value=${system}]`);

for (const name of DEMOS) {
  describe(name, () => {
    it('works from disk, with diagnostics only where it shows mistakes', async (test) => {
      const { page, errors } = await open(test, new URL(name, SITE).href);
      const quantities = await page.$$eval('unit-text, digit-text', (all) =>
        all.map((quantity) => ({
          markup: quantity.outerHTML,
          isDrawn: quantity.hasUpdated && quantity.offsetWidth > 0,
          isReported: quantity.diagnostics.length > 0,
          isMistake: quantity.matches('.mistakes *'),
        })),
      );
      assert.ok(quantities.length > 0);
      assert.deepEqual(
        quantities.filter(({ isDrawn, isReported, isMistake }) => !isDrawn || isReported !== isMistake),
        [],
      );
      assert.deepEqual(errors, []);
    });

    it('leads to every other demo, the manual and the downloads', async (test) => {
      const { page } = await openServed(test, name);
      const links = await page.$$eval('nav a', (all) => all.map((link) => link.getAttribute('href')));
      assert.deepEqual(new Set(links), new Set([...DEMOS, 'manual/index.html', 'downloads.html']));
    });

    it('fits a small phone, under a strict content security policy', async (test) => {
      const { page, errors } = await openServed(test, name);
      await page.setViewport(PHONE);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
      assert.deepEqual(errors, []);
    });

    for (const scheme of ['light', 'dark']) {
      it(`passes axe in ${scheme}`, async (test) => {
        // The fragment gives the playground a diagnostic to show.
        const { page } = await openServed(test, `${name}#q=900+mhz`);
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
        assert.deepEqual(await violationsOn(page), []);
      });
    }
  });
}

describe('the examples', () => {
  it('stand beside their own markup', async (test) => {
    const { page } = await openServed(test, 'notation.html');
    const pair = await page.$eval('.examples > li', (example) => [
      example.querySelector('.markup').textContent,
      example.querySelector('.result > unit-text').plainText,
    ]);
    assert.deepEqual(pair, ['<unit-text>10 meter per second</unit-text>', '10\u00a0m/s']);
  });

  it('show their markup as it was written, with nothing that the script adds', async (test) => {
    const { page } = await openServed(test, 'conversion.html');
    const markup = await page.$$eval('.markup', (all) => all.map(({ textContent }) => textContent).join());
    assert.match(markup, /<units-find subject="cooking">2 cups flour/);
    assert.doesNotMatch(markup, /translate=|data-units=/);
  });

  it('give the message of each mistake', async (test) => {
    const { page } = await openServed(test, 'notation.html');
    assert.match(await page.$eval('.mistakes .message', ({ textContent }) => textContent), /MHz/);
    assert.equal(await page.$('.mistakes > li:not(:has(.message))'), null);
  });

  it('have the pack of each language that they spell out', async (test) => {
    const { page } = await openServed(test, 'languages.html');
    const speeds = await page.$$eval('.sentences > li', (all) =>
      all.map((item) => [item.lang, item.querySelector('[form=long] > unit-text').plainText]),
    );
    assert.deepEqual(
      speeds.filter(([, text]) => /km|kilometers/.test(text)),
      [],
    );
    assert.match(Object.fromEntries(speeds).ar, /كيلومتر/);
    assert.match(Object.fromEntries(speeds).ja, /キロメートル/);
  });
});

describe('the page on conversion', () => {
  it('switches the recipe between metric and US units, with no diagnostic', async (test) => {
    const { page } = await openServed(test, 'conversion.html');
    for (const [choice, oven] of [
      ['metric', '180 °C'],
      ['us', '350 °F'],
      ['none', '180 °C'],
    ]) {
      await choose(page, choice);
      assert.ok((await textsOn(page, '#recipe unit-text')).includes(oven), choice);
      assert.equal(await page.$('#recipe :state(warning)'), null);
    }
  });

  it('sorts the table by value, in both directions', async (test) => {
    const { page } = await openServed(test, 'conversion.html');
    const rising = ['1,500 ft', '800 m', '1,200 yd', '1.5 km', '2.4 mi', '12 km'];
    await page.click('[data-unit=m]');
    assert.deepEqual(await textsOn(page, '#walks td:first-of-type unit-text'), rising);
    await page.click('[data-unit=m]');
    assert.deepEqual(await textsOn(page, '#walks td:first-of-type unit-text'), rising.toReversed());
  });
});

describe('the page on TeX', () => {
  it('sets a formula with its quantities as it is typed, and says what KaTeX refuses', async (test) => {
    const { page } = await openServed(test, 'tex.html');
    const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent.replace(/\s/g, ''));
    await page.$eval('#formula', (formula) => formula.select());
    await page.keyboard.sendCharacter('v = \\qty{3}{\\kilo\\metre}');
    assert.equal(await textOf('.katex-html'), 'v=3km');
    await page.keyboard.sendCharacter('\\blorp');
    assert.match(await textOf('#formula-message'), /blorp/);
  });
});
