import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launchChromium, serve } from '../support/browser.js';
import { blocksOf, DOCS, oneSpace } from '../support/docs.js';

const RESULT = /<\/(?:unit|digit)-text>\s*<!-- (.*?) -->/g;

const examples = DOCS.flatMap(({ name, text }) =>
  blocksOf(text, 'html').map((block) => ({
    name,
    block,
    results: [...block.matchAll(RESULT)].map(([, result]) => result),
  })),
).filter(({ results }) => results.length);

// Served from dist/, so that the script paths of the examples hold.
const pathOf = (index) => `/dist/example-${index}.html`;
const pageOf = ({ block }) =>
  `<!doctype html><meta charset="utf-8"><script src="unit-text.js"></script>${block.replace('src="dist/', 'src="')}`;

describe('the markup in the docs', () => {
  let browser, server;
  before(async () => {
    const files = Object.fromEntries(examples.map((example, index) => [pathOf(index), pageOf(example)]));
    [browser, server] = await Promise.all([launchChromium(), serve({ files })]);
  });
  after(() => Promise.all([browser.close(), server.close()]));

  examples.forEach(({ name, results }, index) => {
    it(`shows ${results.join('; ')} in ${name}`, async () => {
      const page = await browser.newPage();
      await page.goto(new URL(pathOf(index), server.url).href);
      const shown = await page.$$eval('unit-text, digit-text', (elements) =>
        elements.map(({ plainText, diagnostics }) =>
          diagnostics.length ? diagnostics[0].message : plainText,
        ),
      );
      assert.deepEqual(shown.map(oneSpace), results.map(oneSpace));
    });
  });
});
