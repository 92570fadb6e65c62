import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gunzipSync } from 'node:zlib';
import * as pagefind from 'pagefind';
import sanitizeHtml from 'sanitize-html';
import { runCommand, textOf } from '../support/command.js';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><body><p>Take
  <unit-text value="5 milligram"></unit-text> on <unit-text>10 square meter</unit-text> at
  <unit-text>1e5 pascal</unit-text>.</p>`;
const TEXT = 'Take 5 mg on 10 m² at 1 × 10^5 Pa.';

describe('a pre-rendered page', () => {
  const { stdout: html } = runCommand(['render'], { input: PAGE });

  it('keeps its quantities in a sanitizer, with or without any tags', () => {
    assert.equal(textOf(sanitizeHtml(html)), TEXT);
    assert.equal(textOf(sanitizeHtml(html, { allowedTags: [] })), TEXT);
  });

  it("has them in Pagefind's index", async (context) => {
    context.after(() => pagefind.close());
    const { index } = await pagefind.createIndex();
    await index.addHTMLFile({ url: '/', content: html });
    const { files } = await index.getFiles();
    const fragment = String(gunzipSync(files.find(({ path }) => path.startsWith('fragment')).content));
    assert.equal(JSON.parse(fragment.slice(fragment.indexOf('{'))).content.replace(/\s/g, ' '), TEXT);
  });
});
