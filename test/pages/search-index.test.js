import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { gunzipSync } from 'node:zlib';
import * as pagefind from 'pagefind';
import { toHTML, typesetUnit } from 'unit-text/engine';
import { documentOf } from '../support/visit.js';

/** The text that Pagefind keeps of a page. Its fragments are JSON after a signature. */
async function indexedText(body) {
  const { index } = await pagefind.createIndex();
  await index.addHTMLFile({ url: '/', content: documentOf(body, '') });
  const { files } = await index.getFiles();
  const fragment = gunzipSync(files.find(({ path }) => path.endsWith('.pf_fragment')).content).toString();
  return JSON.parse(fragment.slice(fragment.indexOf('{'))).content.replace(/\s+/g, ' ');
}

describe("Pagefind's index of a pre-rendered page", () => {
  after(() => pagefind.close());

  for (const [source, text, settings] of [
    ['10 square meter per second', '10 m²/s'],
    ['1.5e-9 m', '1.5 × 10^−9 m'],
    ['5 J/K/mol', '5 J/(K⋅mol)', { per: 'fraction' }],
  ]) {
    it(`holds ${text}`, async () => {
      const quantity = `<unit-text value="${source}">${toHTML(typesetUnit(source, settings))}</unit-text>`;
      assert.equal(await indexedText(`<p>It is ${quantity}, at most.</p>`), `It is ${text}, at most.`);
    });
  }
});
