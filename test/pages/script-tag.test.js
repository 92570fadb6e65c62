import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import rehypeUnitText from 'unit-text/rehype';
import { examine } from '../../dist/esm/integrations/html/index.js';
import { quantityTexts } from '../support/command.js';
import { oneSpace } from '../support/docs.js';
import { documentOf, seenTexts, useChromium } from '../support/visit.js';

const pageOf = (attributes, body) =>
  documentOf(body, `<meta charset="utf-8"><script ${attributes} src="/dist/unit-text.js"></script>`);

const BODY = `<header><h1>A 1 kg blog</h1></header>
<main id="content"><article class="post wide" data-kind="Recipe">
  <h2>A 5 km walk</h2><p>Take 2 lb of figs and <unit-text>3 feet</unit-text> of string.</p>
  <aside class="ad"><p>Only 4 lb, or <unit-text>5 feet</unit-text></p></aside>
  <units-config system="none"><p>Leave 6 lb.</p></units-config>
</article><p>Shipped in 7 lb boxes.</p></main>`;

const rehype = unified().use(rehypeParse).use(rehypeUnitText).use(rehypeStringify);

describe('the attributes of the script', () => {
  const { visit } = useChromium();

  const shownOn = async (page) =>
    (
      await page.evaluate(async () => {
        await document.querySelector('units-find')?.updateComplete;
        await new Promise((resolve) => setTimeout(resolve));
        return [...document.querySelectorAll('unit-text')].map(({ plainText }) => plainText);
      })
    ).map(oneSpace);

  for (const loading of ['defer', '', 'async', 'type="module"']) {
    it(`find, convert and place a switch, with <script ${loading}>`, async () => {
      const attributes = `${loading} data-find=".post" data-except=".ad" data-switch="header" data-cfasync="false"`;
      const { page, problems } = await visit(pageOf(attributes, BODY));
      await page.locator('header > units-switch:first-child >>> [value=metric]').click();
      assert.deepEqual(await shownOn(page), ['5 km', '2 lb (0.91 kg)', '3 feet (0.91 m)', '5 ft', '6 lb']);
      assert.deepEqual(problems, []);
    });
  }

  it('give the settings of hand-marked quantities where nothing is to be found', async () => {
    const { page } = await visit(pageOf('defer data-to="cm"', BODY));
    assert.deepEqual(await shownOn(page), ['3 ft (91 cm)', '5 ft (152 cm)']);
  });

  it('hold for a body that a router brings, also if the script runs again', async () => {
    const { page } = await visit(pageOf('defer data-find="p" data-switch="header" data-system="us"', BODY));
    await page.evaluate(async () => {
      const innerHTML = '<header></header><p>1 kg</p>';
      document.body.replaceWith(Object.assign(document.createElement('body'), { innerHTML }));
      const again = document.createElement('script');
      Object.assign(again.dataset, document.scripts[0].dataset);
      document.body.append(Object.assign(again, { src: document.scripts[0].src }));
      await new Promise((resolve) => (again.onload = resolve));
    });
    assert.deepEqual(await shownOn(page), ['1 kg (2.2 lb)']);
    const tags = await page.$$eval('units-find, units-switch', (all) =>
      all.map(({ localName }) => localName),
    );
    assert.deepEqual(tags, ['units-switch', 'units-find']);
  });

  it('follow Turbo to another page, and back to its copy of the first', async () => {
    const turbo =
      '<script type="module" src="/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>';
    const pageWith = (body) =>
      pageOf('defer data-find="p" data-switch="header" data-system="us"', body).replace(
        '</head>',
        `${turbo}</head>`,
      );
    const files = { '/next.html': pageWith('<header></header><p id="next"><b>2</b> km</p>') };
    const { page, problems } = await visit(
      pageWith('<header></header><p id="first">1 kg, <a href="/next.html">on</a></p>'),
      { files },
    );
    await page.evaluate(() => (window.isSameVisit = true));
    await page.click('a');
    await page.waitForSelector('#next');
    assert.deepEqual(await shownOn(page), [' (1.2 mi)']);
    await page.evaluate(() => history.back());
    await page.waitForSelector('#first');
    assert.deepEqual(await shownOn(page), ['1 kg (2.2 lb)']);
    assert.deepEqual(
      await page.evaluate(() => [window.isSameVisit, document.querySelectorAll('units-switch').length]),
      [true, 1],
    );
    assert.deepEqual(problems, []);
  });

  it('leave every block of a theme in its place', async () => {
    const theme = `<style>.post { display: grid; grid-template-columns: 1fr [text] 30em 1fr } .post > * { grid-column: text }
      .post > * + * { margin-top: 2em } li { display: flex; gap: 1em } b:last-child, body:last-of-type { padding: 1em }</style>`;
    const body = `${theme}<main class="post"><h2>A 5 km walk</h2><p>2 <b>lb</b></p><ul><li>Take 2 lb of figs</li></ul></main>`;
    const boxesOf = async (html) => {
      const { page } = await visit(html);
      await shownOn(page);
      return page.$$eval('body, main, h2, p, ul, li', (all) =>
        all.map((one) => one.getBoundingClientRect().toJSON()),
      );
    };
    assert.deepEqual(
      await boxesOf(pageOf('defer data-find=".post" data-system="none"', body)),
      await boxesOf(documentOf(body, '')),
    );
  });

  it('convert a long block that the parser is still in, once it is whole', async () => {
    const lines = 'It rose by <unit-text>2 °C</unit-text> in 5 km.<br>'.repeat(80);
    const { page } = await visit(pageOf('data-find="p" data-system="us"', `<p>${lines}</p>`));
    await page.waitForFunction(() => document.querySelectorAll('unit-text').length === 160);
    assert.deepEqual([...new Set(await seenTexts(page))], ['2°C(3.6°F)', '5km(3.1mi)']);
  });

  for (const attributes of [
    'data-find=".post" data-system="metric"',
    'data-find="#content > :not(p), header h1" data-except="aside, h2" data-system="other" data-places="1"',
    'data-find="[data-kind=recipe i] p:nth-of-type(1)" data-to="g" data-form="symbol"',
    'data-find=":is(article, header):has(> h2)" data-except="p:not(h2 + p), :focus" data-system="metric"',
    'data-find data-except="header + main .ad" data-system="metric"',
    'data-system="metric"',
    'data-find=".psot" data-except=".nothing" data-switch="nav"',
    'data-find="p:contains(lb)" data-switch="main >"',
    'data-find="p" data-except=".1st"',
    'data-find="> p, h2"',
    'data-find="p,"',
  ]) {
    it(`mean the same to the browser, render and rehype: ${attributes}`, async () => {
      const html = pageOf(`defer ${attributes}`, BODY);
      const { page, problems } = await visit(html);
      const live = await shownOn(page);
      const { render, findings, selectors } = examine(Buffer.from(html));
      const file = rehype.processSync(html);
      assert.deepEqual(quantityTexts(String(render())), live);
      assert.deepEqual(quantityTexts(String(file)), live);

      const messagesOf = (list) => list.map(({ message }) => `unit-text: ${message}`).sort();
      const unmatched = selectors.flatMap((one) => one.unmatched ?? []);
      assert.deepEqual(messagesOf([...findings, ...unmatched]), problems.sort());
      assert.deepEqual(messagesOf(file.messages), problems);
    });
  }
});
