import assert from 'node:assert/strict';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { launchChromium, serve } from '../support/browser.js';
import { SITE, SITE_PATH } from '../support/site.js';

describe('the playground', () => {
  let browser, server, page, errors, requests;

  before(async () => {
    browser = await launchChromium({ defaultViewport: { width: 1280, height: 800 } });
    server = await serve();
    const permissions = ['clipboard-read', 'clipboard-sanitized-write'];
    await browser.defaultBrowserContext().overridePermissions(server.url, permissions);
  });
  after(() => Promise.all([browser.close(), server.close()]));

  beforeEach(async () => {
    page = await browser.newPage();
    [errors, requests] = [[], []];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('request', (request) => requests.push(new URL(request.url()).pathname));
    await page.goto(`${server.url}${SITE_PATH}`);
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });

  const textsOf = (selector) =>
    page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.replace(/[\u00a0\u202f]/g, ' ')));
  const textOf = async (selector) => (await textsOf(selector))[0];
  const valueOf = (name) => page.$eval(`[name=${name}]`, ({ value }) => value);
  const waitForText = (selector, part) =>
    page.waitForFunction(
      (selector, part) => document.querySelector(selector).textContent.includes(part),
      {},
      selector,
      part,
    );
  const packsRequested = () => requests.filter((path) => path.includes('/locales/'));

  async function type(text) {
    await page.$eval('#source', (source) => source.select());
    await page.type('#source', text);
  }

  async function openAfresh(url) {
    await page.goto('about:blank');
    await page.goto(url);
  }

  it('opens with an example, and its main controls on the first screen', async () => {
    assert.equal(await textOf('#plain'), '1.013 × 10⁵ N/m²');
    const bottom = await page.$eval('#playground', (form) => form.getBoundingClientRect().bottom);
    assert.ok(bottom <= 800, `It ends at ${bottom}px.`);
  });

  it('shows its first settings on one screen with their result, on a phone', async () => {
    await page.setViewport({ width: 375, height: 667 });
    const { y: top } = await (await page.$('#result')).boundingBox();
    const { y, height } = await (await page.$('[name=subject]')).boundingBox();
    assert.ok(y + height - top < 400, `They take ${y + height - top}px.`);
  });

  it('typesets what is typed, with its speech and markup', async () => {
    await type('9.81 m/s2\n');
    assert.equal(await page.$eval('#result > unit-text', ({ plainText }) => plainText), '9.81\u00a0m/s²');
    assert.equal(await textOf('#spoken'), '9.81 meters per second squared');
    assert.equal(
      await textOf('#markup'),
      '<!doctype html>\n<meta charset="utf-8">\n<script src="unit-text.js"></script>\n<unit-text>9.81 m/s2</unit-text>',
    );
  });

  it('marks each diagnostic in the input until it is mended', async () => {
    await type('  about  900 mhz');
    assert.deepEqual(await textsOf('#marks mark'), ['about', 'mhz']);
    assert.equal(await textOf('#marks'), '  about  900 mhz');
    assert.match((await textsOf('#diagnostics p'))[1], /MHz or mHz/);
    assert.ok(await page.$('#source[aria-invalid=true]'));

    await type('900 MHz');
    assert.deepEqual(await textsOf('#marks mark, #diagnostics p, [aria-invalid=true]'), []);
  });

  it('grows with a long input, so that the marks stay under their words', async () => {
    await page.setViewport({ width: 320, height: 640 });
    await type('30 kilo pascal square meter per second per kelvin per apple');
    const [shown, needed] = await page.$eval('#source', (source) => [
      source.clientHeight,
      source.scrollHeight,
    ]);
    assert.equal(shown, needed);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  });

  it('reports a wrong setting without marking the input', async () => {
    await page.type('[name=places]', 'two');
    assert.match(await textOf('#diagnostics'), /places/);
    assert.deepEqual(await textsOf('#marks mark'), []);
  });

  it('keeps the message of a setting in sight on a phone', async () => {
    await page.setViewport({ width: 375, height: 667 });
    await page.click('#more summary');
    await page.type('[name=color]', 'blorp');
    const isSeen = await page.$eval('#diagnostics p', (message) => {
      const { x, top, bottom } = message.getBoundingClientRect();
      return [top + 1, bottom - 1].every((y) => document.elementFromPoint(x + 1, y) === message);
    });
    assert.ok(isSeen);
  });

  it('says what to do while the field is empty', async () => {
    await type(' ');
    assert.match(await textOf('#result'), /^Type a quantity/);
  });

  it('gives markup that works in a blank file, whose server names no encoding', async (test) => {
    await type('20 °C');
    const blank = await serve({
      root: fileURLToPath(SITE),
      files: { '/blank.html': await textOf('#markup') },
      headers: { 'content-type': 'text/html' },
    });
    test.after(() => blank.close());
    await page.goto(`${blank.url}/blank.html`);
    assert.equal(await page.$eval('unit-text', ({ plainText }) => plainText), '20\u00a0°C');
  });

  it('applies settings, and resets them', async () => {
    await type('1.005 m/s');
    await page.type('[name=places]', '2');
    await page.select('[name=per]', 'power');
    assert.equal(await textOf('#plain'), '1.01 m⋅s⁻¹');
    assert.match(await textOf('#markup'), /<unit-text places="2" per="power">1\.005 m\/s</);
    await page.click('#clear');
    assert.equal(await textOf('#plain'), '1.005 m/s');
  });

  it('offers every setting that bears on one quantity, and only valid choices', async () => {
    const { missing, refused } = await page.$eval('#playground', (form) => ({
      missing: customElements.get('unit-text').observedAttributes.filter((name) => !form.elements[name]),
      refused: [...form.querySelectorAll('option')].flatMap(({ parentElement, value }) => {
        const quantity = form.appendChild(document.createElement('unit-text'));
        quantity.setAttribute(parentElement.name, value);
        return quantity.diagnostics;
      }),
    }));
    assert.deepEqual(missing.sort(), ['columns', 'language', 'preset', 'unit', 'value']);
    assert.deepEqual(refused, []);
  });

  it('converts, and reads the source in its own language', async () => {
    await type('3 Zoll');
    await page.type('[name=to]', 'cm');
    await page.select('[name=source-lang]', 'de');
    await waitForText('#plain', '7,6');
    assert.match(await textOf('#markup'), /locales\/de\.js[^]*to="cm" source-lang="de"/);
  });

  it('shows the further settings when a link sets one', async () => {
    assert.equal(await page.$('#more[open]'), null);
    await openAfresh(`${server.url}${SITE_PATH}#q=2.5&places=0&rounding=half-even`);
    assert.equal(await textOf('#plain'), '2');
    assert.ok(await page.$('#more[open]'));
  });

  it('writes placeholders in the value attribute', async () => {
    await page.select('[name=element]', 'digit-text');
    await type('__1.5');
    assert.match(await textOf('#markup'), /<digit-text value="__1\.5"><\/digit-text>$/);
    assert.equal(await textOf('#plain'), '1.5');
  });

  it('loads a language pack once, when it is chosen', async () => {
    await type('90 km/h');
    assert.deepEqual(packsRequested(), []);
    await page.select('[name=lang]', 'ru');
    await waitForText('#plain', 'км/ч');
    await type('5 kg');
    assert.equal(await textOf('#plain'), '5 кг');
    assert.match(await textOf('#markup'), /locales\/ru\.js[^]*lang="ru"/);
    assert.deepEqual(packsRequested(), [`${SITE_PATH}locales/ru.js`]);
  });

  it('offers only languages that have a pack', async () => {
    const tags = await page.$$eval('[name=lang] option', (all) => all.map(({ value }) => value));
    for (const tag of tags.filter(Boolean)) {
      assert.equal((await fetch(`${server.url}${SITE_PATH}locales/${tag}.js`)).status, 200, tag);
    }
  });

  it('says so when a pack does not load', async () => {
    await page.setOfflineMode(true);
    await page.select('[name=lang]', 'de');
    await waitForText('#notice', '“de”');
    assert.match(await textOf('#notice'), /did not load/);
  });

  it('keeps its link in the address bar, and restores its state from it', async () => {
    await type('5 +- 1 % & #');
    await page.select('[name=font]', 'bold');
    const [link, markup] = [await textOf('#link'), await textOf('#markup')];
    await page.waitForFunction((link) => location.href === link, {}, link);
    await openAfresh(link);
    assert.deepEqual([await valueOf('q'), await valueOf('font')], ['5 +- 1 % & #', 'bold']);
    assert.equal(await textOf('#markup'), markup);
  });

  it('drops choices in a link that it does not offer', async () => {
    await openAfresh(`${server.url}${SITE_PATH}#q=5+m&lang=../other&element=img&space=huge&title=x`);
    assert.match(await textOf('#markup'), /\n<unit-text>5 m<\/unit-text>$/);
    assert.deepEqual(packsRequested(), []);
  });

  it('keeps markup in the input as text', async () => {
    await type('<img src=x> 5 m');
    assert.equal(await page.$('#playground >>> img'), null);
    assert.match(await textOf('#plain'), /^<img src/);
    assert.match(await textOf('#markup'), /<unit-text>&lt;img src=x&gt; 5 m</);
  });

  it('has samples that replace the whole state, of which only the mistake is reported', async () => {
    const reported = [];
    for (const sample of await page.$$('.samples a')) {
      const [name, hash] = await sample.evaluate(({ textContent, hash }) => [textContent, hash]);
      await sample.click();
      await waitForText('#link', hash.split('&')[0]);
      if (await textOf('#diagnostics')) reported.push(name);
    }
    assert.deepEqual(reported, ['a mistake']);
    assert.match(await textOf('#markup'), /\n<unit-text>900 mhz/);
  });

  it('copies the markup and the link from the keyboard', async () => {
    for (const name of ['markup', 'link']) {
      await page.focus(`[data-copy=${name}]`);
      await page.keyboard.press('Enter');
      await waitForText(`[data-copy=${name}]`, 'Copied');
      assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await textOf(`#${name}`));
    }
  });

  it('selects the markup where there is no clipboard', async () => {
    await page.evaluate(() => delete Navigator.prototype.clipboard);
    await page.click('[data-copy=markup]');
    assert.equal(await page.evaluate(() => String(getSelection())), await textOf('#markup'));
  });

  it('reaches every control with the Tab key, in order', async () => {
    await page.click('#more summary');
    const controls = await page.$$(
      '#playground :is(textarea, a, button, select, input, summary, [tabindex])',
    );
    await controls[0].focus();
    for (const control of controls) {
      assert.ok(await control.evaluate((element) => element === document.activeElement));
      await page.keyboard.press('Tab');
    }
  });
});
