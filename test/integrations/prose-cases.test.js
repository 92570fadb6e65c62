import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import rehypeUnitText from 'unit-text/rehype';
import { faultsIn, pageOf, PROSE_FILES, titleOf } from '../support/prose-rows.js';
import { render, seenIn } from '../support/rendered-prose.js';

const rehype = unified().use(rehypeParse, { fragment: true }).use(rehypeUnitText).use(rehypeStringify);

for (const name of PROSE_FILES) {
  const lines = readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8');
  describe(`the rows of ${name}.jsonl, pre-rendered`, () => {
    for (const row of lines.trim().split('\n').map(JSON.parse)) {
      it(titleOf(row), () => {
        const rendered = render(pageOf(row));
        assert.deepEqual(faultsIn(seenIn(rendered), row), []);
        assert.equal(seenIn(String(rehype.processSync(pageOf(row)))), seenIn(rendered), 'rehype');
        assert.equal(render(rendered), rendered, 'a second run');
      });
    }
  });
}
