import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import rehypeUnitText from 'unit-text/rehype';
import { MARKUP, SETTINGS } from '../support/markup-rows.js';
import { render, seenIn } from '../support/rendered-prose.js';

const processor = unified().use(rehypeParse, { fragment: true }).use(rehypeUnitText).use(rehypeStringify);

const withSigns = (html) =>
  html
    .replace(/<unit-text data-units="result">.*?<\/unit-text>/gs, '◊')
    .replace(/<unit-text value="([^"]*)">.*?<\/unit-text>/gs, '⟦$1⟧');

describe('pre-rendering on markup', () => {
  for (const [behaviour, examples] of Object.entries(MARKUP)) {
    for (const [markup, seen] of examples) {
      it(`${behaviour} ${markup}`, () => {
        const marked = `<units-find ${SETTINGS}>${markup}</units-find>`;
        const page = marked.replace(/[⟦⟧◊]/g, '');
        const rendered = render(page);
        assert.equal(seenIn(rendered), seen);
        assert.equal(withSigns(rendered), marked);
        assert.equal(render(rendered), rendered);
        const processed = String(processor.processSync(page));
        assert.equal(seenIn(processed), seen);
        assert.equal(String(processor.processSync(processed)), processed);
      });
    }
  }

  it('brings a result up to date with its amount', () => {
    const rendered = render(`<units-find ${SETTINGS}><b>22</b> lb</units-find>`);
    assert.equal(seenIn(render(rendered.replace('<b>22', '<b>44'))), '44 lb (20 kg)');
    assert.equal(seenIn(render(rendered.replace('<b>22', '<b>No'))), 'No lb');
  });
});
