import assert from 'node:assert/strict';
import { once } from 'node:events';
import { copyFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { documentOf, SCRIPT, seenTexts, useChromium } from '../support/visit.js';

const BUILT = new URL('../../dist/unit-text.js', import.meta.url);

// Each quantity needs something that comes after it.
const BODY = `
  <unit-text>-10 square meter per second</unit-text>
  <unit-text preset="comma">1.5 didot</unit-text>
  <units-config name="comma" method="1"></units-config>
  <units-register keywords="didot"></units-register>
  <units-labels didot="dd"></units-labels>`;
const SEEN = ['−10m2/s', '1,5dd'];

const plainTexts = (page) =>
  page.$$eval('unit-text', (all) => all.map(({ plainText }) => plainText.replace(/\s/g, ' ')));

describe('the script', () => {
  const { newPage, visit } = useChromium();

  /** Serves one page with no declared encoding, in as many pieces as the test likes. */
  async function stream(context) {
    const script = await readFile(BUILT);
    const server = createServer((request, response) => {
      if (request.url === '/') server.emit('page', response.writeHead(200, { 'content-type': 'text/html' }));
      else response.end(request.url.endsWith('.js') ? script : '');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    context.after(() => server.close().closeAllConnections());
    const { page, problems } = await newPage();
    const requested = once(server, 'page');
    const loaded = page.goto(`http://127.0.0.1:${server.address().port}/`);
    const [response] = await requested;
    return { page, problems, response, loaded };
  }

  for (const [where, html] of Object.entries({
    'in <head>': documentOf(BODY),
    deferred: documentOf(BODY, SCRIPT.replace('src', 'defer src')),
    'at the end of <body>': documentOf(BODY + SCRIPT, ''),
    'loaded twice': documentOf(BODY + SCRIPT),
  })) {
    it(`typesets the page, and logs nothing, ${where}`, async () => {
      const { page, problems } = await visit(html);
      assert.deepEqual(await seenTexts(page), SEEN);
      assert.deepEqual(problems, []);
    });
  }

  it('keeps properties that were set before it loaded', async () => {
    const early = `<script>
      Object.assign(document.querySelector('unit-text'), { value: '1.5 didot', places: 2 });
      document.querySelector('units-config').method = 1;
      document.querySelector('units-register').keywords = 'didot=meter';
    </script>`;
    const body = '<units-config><unit-text></unit-text></units-config><units-register></units-register>';
    const { page, problems } = await visit(documentOf(body + early + SCRIPT, ''));
    assert.deepEqual(await seenTexts(page), ['1,50m']);
    assert.deepEqual(problems, []);
  });

  it('works in a file that is opened from disk', async (context) => {
    const folder = await mkdtemp(join(tmpdir(), 'unit-text-'));
    context.after(() => rm(folder, { recursive: true }));
    await copyFile(BUILT, join(folder, 'unit-text.js'));
    await writeFile(join(folder, 'page.html'), `<script src="unit-text.js"></script>${BODY}`);
    const { page, problems } = await newPage();
    await page.goto(pathToFileURL(join(folder, 'page.html')).href);
    assert.deepEqual(await plainTexts(page), ['−10 m²/s', '1,5 dd']);
    assert.ok(await page.$('unit-text >>> [part=unit]'));
    assert.deepEqual(problems, []);
  });

  it('works on a page that is not UTF-8', async (context) => {
    const { page, problems, response, loaded } = await stream(context);
    const body = '<unit-text>-5e3 micro ohm meter</unit-text><unit-text>20 °C ± 2 °C</unit-text>';
    response.end(documentOf(body, `<meta charset="windows-1252">${SCRIPT}`), 'latin1');
    await loaded;
    const [first, second] = await plainTexts(page);
    assert.equal(await page.evaluate(() => document.characterSet), 'windows-1252');
    assert.match(first, /^−5 × 10³ [µμ]Ω⋅m$/);
    assert.equal(second, '20 °C ± 2 °C');
    assert.deepEqual(problems, []);
  });

  it('converts by the rest of a sentence, when that arrives', async (context) => {
    const { page, problems, response, loaded } = await stream(context);
    const drawn = (text) =>
      page.waitForFunction(
        (wanted) => document.querySelector('unit-text')?.shadowRoot?.textContent.includes(wanted),
        {},
        text,
      );
    response.write(`<!doctype html>${SCRIPT}<p>It is <unit-text system="us">2 &deg;C</unit-text>`);
    await drawn('36');
    response.write(' warmer.</p>');
    await drawn('3.6');
    response.end();
    await loaded;
    assert.deepEqual(problems, []);
  });

  it('draws while a slow page is parsed, and reports only what is wrong at its end', async (context) => {
    const { page, problems, response, loaded } = await stream(context);
    const listen = `<script>
      heard = [];
      addEventListener('unit-diagnostic', ({ detail }) => heard.push(detail.message));
    </script>`;
    const state = () =>
      page.evaluate(() => ({
        heard: window.heard,
        warned: document.querySelectorAll(':state(warning)').length,
      }));
    const drawn = (text) =>
      page.waitForFunction(
        (wanted) =>
          [...document.querySelectorAll('unit-text')].at(-1)?.shadowRoot?.textContent.includes(wanted),
        {},
        text,
      );

    response.write(`<!doctype html><meta charset="utf-8">${listen}${SCRIPT}<body>`);
    response.write('<unit-text>1 blorp</unit-text><unit-text preset="late">2 didot</unit-text>');
    response.write('<unit-text>3 kilopas');
    await drawn('kilopas');
    response.write('cal</unit-text>');
    await drawn('kPa');
    assert.deepEqual(await state(), { heard: [], warned: 0 });
    assert.deepEqual(problems, []);

    response.end(
      '<units-config name="late"></units-config><units-register keywords="didot"></units-register>',
    );
    await loaded;
    await page.waitForFunction(() => window.heard.length);
    const { heard, warned } = await state();
    assert.equal(warned, 1);
    assert.equal(heard.length, 1);
    assert.match(heard[0], /blorp/);
  });

  it('finds quantities while a slow page is parsed, but none that is cut short', async (context) => {
    const { page, problems, response, loaded } = await stream(context);
    const marksAfter = async (text) => {
      await page.waitForFunction((wanted) => document.body?.textContent.endsWith(wanted), {}, text);
      return page.$eval('units-find', async (finder) => {
        await finder.updateComplete;
        return [...finder.querySelectorAll('unit-text')].map(({ textContent }) => textContent);
      });
    };

    response.write(`<!doctype html><meta charset="utf-8">${SCRIPT}<units-find><p>Walk 3 km.<p>Take 5 m`);
    assert.deepEqual(await marksAfter('5 m'), ['3 km']);
    response.end('g with 200 mL of water.');
    await loaded;
    await page.waitForSelector('p + p unit-text');
    assert.deepEqual(await marksAfter('Take 5 mg with 200 mL of water.'), ['3 km', '5 mg', '200 mL']);
    assert.deepEqual(problems, []);
  });

  it('does not take a fallback for swallowed text because its end tag is slow', async (context) => {
    const { page, problems, response, loaded } = await stream(context);
    response.write(`<!doctype html>${SCRIPT}<p>Take <unit-text value="5 mg"> a small dose`);
    await page.waitForFunction(() =>
      document.querySelector('unit-text')?.shadowRoot?.querySelector('bdi ~ slot'),
    );
    response.end('</unit-text> daily.</p>');
    await loaded;
    await page.waitForFunction(
      () => !document.querySelector('unit-text').shadowRoot.querySelector('bdi ~ slot'),
    );
    assert.deepEqual(await page.$eval('unit-text', ({ diagnostics }) => diagnostics), []);
    assert.deepEqual(problems, []);
  });

  it('leaves the source text showing where JavaScript is off', async () => {
    const prepare = (page) => page.setJavaScriptEnabled(false);
    const { page } = await visit(documentOf(BODY), { prepare });
    assert.equal(await page.evaluate(() => document.body.innerText), '-10 square meter per second 1.5 didot');
  });

  it('works under a strict content security policy with Trusted Types', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    const body = `${BODY}<units-keywords category="suffix"></units-keywords>
      <units-switch></units-switch><units-find><p>Add 5 kg.</p></units-find>
      <units-config columns="decimal" color="red" font="bold"><table>
        <tr><td><unit-text per="fraction">1.5 m/s</unit-text></td></tr>
        <tr><td><unit-text alternative="mathematics">100.5 m2</unit-text></td></tr>
      </table></units-config>`;
    const { page, problems } = await visit(documentOf(body), {
      headers: { 'content-security-policy': policy },
    });
    await page.waitForSelector('units-find unit-text');
    assert.deepEqual(await seenTexts(page), [...SEEN, '5kg', '1.5ms', '100.5m2']);
    const [upper, lower] = await page.$$eval('td', async (cells) => {
      const { glyphOf } = await import('/test/support/glyphs.js');
      return cells.map((cell) => glyphOf(cell, '.'));
    });
    assert.equal(upper.color, 'rgb(255, 0, 0)');
    assert.ok(Math.abs(upper.left - lower.left) <= 1);
    assert.deepEqual(problems, []);
  });
});
