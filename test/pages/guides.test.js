// Follows each guide in an empty folder, and looks for the words that it promises.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/project.mjs';
import { serve } from '../support/browser.js';
import { blocksOf, DOCS, oneSpace } from '../support/docs.js';
import { useChromium } from '../support/visit.js';

const guide = (name) => DOCS.find((doc) => doc.name === `docs/guide-${name}.md`).text;

/** What a guide says that its reader will get. */
const promisesOf = (text) =>
  [...text.matchAll(/(?:reads|see|prints)\s“([^”]+)”/g)].map(([, words]) => oneSpace(words));

describe('the guides', () => {
  const { newPage } = useChromium();
  let scratch, folder;
  beforeEach(() => {
    scratch = mkdtempSync(join(tmpdir(), 'unit-text-guide-'));
    folder = join(scratch, 'empty');
    mkdirSync(folder);
  });
  afterEach(() => rmSync(scratch, { recursive: true }));

  const save = (name, text) => writeFileSync(join(folder, name), text);
  const copy = (from, name) => cpSync(join(root, from), join(folder, name), { recursive: true });
  const node = (...args) =>
    execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

  async function open(url = pathToFileURL(join(folder, 'index.html')).href) {
    const opened = await newPage();
    await opened.page.goto(url);
    return opened;
  }

  async function paragraphsOf(page) {
    const texts = await page.evaluate(async () => {
      await document.querySelector('units-find')?.updateComplete;
      return [...document.querySelectorAll('p')].map(({ childNodes }) =>
        [...childNodes].map((child) => child.plainText ?? child.textContent).join(''),
      );
    });
    return texts.map(oneSpace);
  }

  async function inMetric() {
    const { page, problems } = await open();
    await (await page.waitForSelector('units-switch >>> [value=metric]')).click();
    const paragraphs = await paragraphsOf(page);
    assert.deepEqual(problems, []);
    return paragraphs;
  }

  it('lead a site’s owner to a converted page, a correction and a review', async () => {
    const text = guide('site');
    const [page, rule] = blocksOf(text, 'html');
    copy('dist/unit-text.js', 'unit-text.js');
    save('index.html', page);
    const [converted, mistaken] = await inMetric();
    assert.deepEqual([converted], promisesOf(text));
    assert.match(mistaken, /2 cups \(/);

    save('index.html', page + rule);
    assert.deepEqual(await inMetric(), [converted, 'It won 2 cups at the fair.']);

    const [, args] = blocksOf(text, 'sh')[0].trim().split(' unit-text ');
    const { bin } = JSON.parse(readFileSync(join(root, 'package.json')));
    node(join(root, bin['unit-text']), ...args.split(' '));
    assert.match(oneSpace(readFileSync(join(scratch, 'review.html'), 'utf8')), /220 °C/);
    assert.ok(!existsSync(join(folder, 'review.html')));
  });

  it('lead a scientist to quantities in text, in a formula and in a table', async () => {
    const text = guide('science');
    copy('dist/unit-text.js', 'unit-text.js');
    copy('node_modules/katex/dist', 'katex');
    save('index.html', blocksOf(text, 'html').join('\n'));
    const { page, problems } = await open();
    const [first, second] = await paragraphsOf(page);
    assert.deepEqual([first], promisesOf(text));
    assert.equal(second, 'It landed at 5.4 m/s.');
    assert.match(await page.$eval('.katex-html', ({ textContent }) => textContent), /9\.7\(2\)\s*m\s*s−2/);
    assert.deepEqual(problems, []);
  });

  it('lead a developer to a live reading, and to a label', async (test) => {
    const text = guide('app');
    const [main, label] = blocksOf(text, 'js');
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules/unit-text'), 'junction');
    save('index.html', blocksOf(text, 'html')[0]);
    save('label.mjs', label);
    // This stands in for Vite, which only has to find the package.
    buildSync({
      stdin: { contents: main, resolveDir: folder },
      bundle: true,
      outfile: join(folder, 'main.js'),
    });
    const server = await serve({ root: folder, files: { '/favicon.ico': '' } });
    test.after(() => server.close());

    const { page, problems } = await open(server.url);
    assert.deepEqual([...(await paragraphsOf(page)), oneSpace(node('label.mjs').trim())], promisesOf(text));
    await page.locator('input').click({ count: 3 });
    await page.keyboard.press('Backspace');
    assert.match((await paragraphsOf(page))[0], /^It is [–—]/);
    assert.deepEqual(problems, []);
  });
});
