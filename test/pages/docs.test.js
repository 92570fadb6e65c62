import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { blocksOf, DOCS, oneSpace } from '../support/docs.js';
import { documentOf, SCRIPT, useChromium } from '../support/visit.js';

const RESULT = /<\/(?:unit|digit)-text>\s*<!-- (.*?) -->/g;

const examples = DOCS.flatMap(({ name, text }) =>
  blocksOf(text, 'html').map((block) => ({
    name,
    block,
    results: [...block.matchAll(RESULT)].map(([, result]) => result),
  })),
).filter(({ results }) => results.length);

// The examples load their scripts from dist/.
const pageOf = (block) => documentOf(block, `<base href="/dist/">${SCRIPT}`);

describe('the markup in the docs', () => {
  const { visit } = useChromium();

  examples.forEach(({ name, block, results }) => {
    it(`shows ${results.join('; ')} in ${name}`, async () => {
      const { page } = await visit(pageOf(block));
      const shown = await page.$$eval('unit-text, digit-text', (elements) =>
        elements.map(({ plainText, diagnostics }) =>
          diagnostics.length ? diagnostics[0].message : plainText,
        ),
      );
      assert.deepEqual(shown.map(oneSpace), results.map(oneSpace));
    });
  });
});
