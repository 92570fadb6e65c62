import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import rehypeUnitText from 'unit-text/rehype';
import { quantityTexts, runCommand } from '../support/command.js';
import { oneSpace } from '../support/docs.js';
import { documentOf, SCRIPT, useChromium } from '../support/visit.js';

const ARTICLE = `<p>Walk 14&nbsp;kilometres with <b>2 to
  5 kg</b>, across 50 m<sup>2</sup>. It warmed by 10 °C, to 30 °C (86 °F). <code>5 kg</code></p>
<ul><li><b>3</b> <i>km</i> on</li></ul>`;
const pageOf = (body) => documentOf(body, `<meta charset="utf-8">${SCRIPT}`);
const LIVE = pageOf(`<units-find system="us">${ARTICLE}</units-find>`);

const BUILDS = {
  render: () => runCommand(['render'], { input: LIVE }).stdout,
  'the rehype option find': () =>
    String(
      unified()
        .use(rehypeParse)
        .use(rehypeUnitText, { find: { system: 'us' } })
        .use(rehypeStringify)
        .processSync(pageOf(ARTICLE)),
    ),
};

describe('pre-rendered marks', () => {
  const { visit } = useChromium();

  async function resultsOf(html) {
    const { page, problems } = await visit(html);
    const results = await page.evaluate(async () => {
      await document.querySelector('units-find')?.updateComplete;
      return [...document.querySelectorAll('unit-text')].map(({ plainText, spokenText }) => ({
        plainText,
        spokenText,
      }));
    });
    assert.deepEqual(problems, []);
    return results;
  }

  for (const [name, build] of Object.entries(BUILDS)) {
    it(`of ${name} are those of the script, which takes them over and marks nothing twice`, async () => {
      const html = build();
      const live = await resultsOf(LIVE);
      assert.equal(live.length, 7);
      assert.deepEqual(await resultsOf(html), live);
      assert.deepEqual(
        quantityTexts(html),
        live.map(({ plainText }) => oneSpace(plainText).trim()),
      );
    });
  }

  it('of the rehype option find get the result that the reader wants', async () => {
    const processor = unified()
      .use(rehypeParse)
      .use(rehypeUnitText, { find: { system: 'reader' } })
      .use(rehypeStringify);
    const [{ plainText }] = await resultsOf(String(processor.processSync(pageOf('<p><b>3</b> km</p>'))));
    assert.equal(oneSpace(plainText), ' (1.9 mi)');
  });

  it('of an earlier release open whole, in the browser and in render', async () => {
    const html = pageOf(readFileSync(new URL('../cases/released-finds.txt', import.meta.url), 'utf8'));
    const texts = [
      '14 kilometres (8.7 mi)',
      '2 to 5 kg (4.4–11.0 lb)',
      '50 m² (538 ft²)',
      '10 °C (18 °F)',
      '30 °C',
      '86 °F',
    ];
    assert.deepEqual(
      (await resultsOf(html)).map(({ plainText }) => oneSpace(plainText)),
      texts,
    );
    assert.deepEqual(quantityTexts(runCommand(['render'], { input: html }).stdout), texts);
  });
});
