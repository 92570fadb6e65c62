import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, beforeEach, describe, it } from 'node:test';
import { serve } from '../support/browser.js';
import { SITE, SITE_PATH } from '../support/site.js';
import { documentOf, useChromium } from '../support/visit.js';

describe('the demo of finding', () => {
  const { newPage, visit } = useChromium();
  let server, page;
  before(async () => (server = await serve()));
  after(() => server.close());
  beforeEach(async () => {
    ({ page } = await newPage());
    await page.goto(`${server.url}${SITE_PATH}finding.html`);
  });

  const textOf = (selector) => page.$eval(selector, ({ textContent }) => textContent);
  const valueOf = (name) => page.$eval(`[name=${name}]`, ({ value }) => value);
  const choose = (system) => page.click(`units-switch >>> [value=${system}]`);

  async function found() {
    await page.$eval('units-find', ({ updateComplete }) => updateComplete);
    return page.$$eval('unit-text', (all) => all.map(({ plainText }) => plainText.replace(/\s/g, ' ')));
  }

  async function paste(text) {
    await page.$eval('#article', (article) => article.select());
    await page.keyboard.sendCharacter(text);
  }

  it('finds the quantities of a pasted text by its subject, and switches their units', async () => {
    const text = '<b>Roast</b> 2 lb of it at 400F.';
    await choose('none');
    await paste(text);
    await page.select('[name=subject]', 'cooking');
    assert.equal((await found()).length, 2);
    assert.equal(await textOf('units-find'), text);

    await page.select('[name=subject]', '');
    await choose('metric');
    assert.deepEqual(await found(), ['2 lb (0.91 kg)']);
    assert.match(await textOf('#count'), /^1 quantity found/);
  });

  it('asks what a pasted text is about, and does not take it for an American recipe', async () => {
    await choose('none');
    assert.ok(await page.$('#question[hidden]'));
    await paste('The pool is 50 m long.');
    assert.deepEqual(await found(), ['50 m']);
    assert.deepEqual([await valueOf('subject'), await valueOf('source-lang')], ['everyday', '']);
    assert.ok(await (await page.$('#question')).isVisible());
  });

  it('keeps the settings of a sample that is only edited', async () => {
    await page.type('#article', 'Add 2 T oil. ');
    assert.equal(await valueOf('subject'), 'cooking');
  });

  it('keeps a pasted text and its settings through a reload, Back and a sample', async () => {
    const text = 'Gusts of 45 kt are likely.';
    const kept = async () =>
      assert.deepEqual([await valueOf('article'), await valueOf('subject')], [text, 'weather']);
    await paste(text);
    await page.select('[name=subject]', 'weather');
    await page.reload();
    await kept();
    await page.goto('about:blank');
    await page.goBack();
    await kept();
    await page.click('[value=recipe]');
    assert.match(await valueOf('article'), /^Heat the oven/);
    await page.type('#article', 'Enjoy. ');
    await page.click('[value=own]');
    await kept();
  });

  it('says what to do while there is no text', async () => {
    await page.click('[value=own]');
    await found();
    assert.match(await textOf('#count'), /^Paste a text/);
  });

  it('draws no part of a fraction over the switch as the text scrolls under it', async () => {
    await paste('Add 1 1/2 lb.\n\n'.repeat(60));
    await found();
    const covering = await page.$eval('units-switch', (unitsSwitch) => {
      const fraction = document.querySelectorAll('unit-text')[10];
      fraction.scrollIntoView();
      const { left, right, top, bottom } = fraction.getBoundingClientRect();
      const points = Array.from({ length: Math.floor(right - left) }, (_, x) => [
        left + x,
        (top + bottom) / 2,
      ]);
      return points.filter((point) => document.elementFromPoint(...point) !== unitsSwitch).length;
    });
    assert.equal(covering, 0);
  });

  it('has samples that give no diagnostic in any system', async () => {
    for (const sample of await page.$$('.samples button:not([value=own])')) {
      await sample.click();
      for (const system of ['none', 'metric', 'us', 'uk']) {
        await choose(system);
        assert.ok((await found()).length > 5);
        assert.equal(await textOf('#problems'), '');
      }
    }
  });

  it('copies markup that gives another page the same buttons and the same results', async () => {
    await page
      .browserContext()
      .overridePermissions(server.url, ['clipboard-read', 'clipboard-sanitized-write']);
    await page.click('[data-copy=markup]');
    await page.waitForSelector('[data-copy]::-p-text(Copied)');
    const markup = await page.evaluate(() => navigator.clipboard.readText());
    const article = await valueOf('article');
    await choose('uk');
    const inDemo = await found();

    const files = { '/unit-text.js': readFileSync(new URL('unit-text.js', SITE)) };
    ({ page } = await visit(documentOf(`${markup}<main>${article}</main>`, ''), { files }));
    await choose('uk');
    assert.deepEqual(await found(), inDemo);
  });
});
