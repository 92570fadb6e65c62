import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import rehypeUnitText from 'unit-text/rehype';
import { DOCS, tablesOf } from '../support/docs.js';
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

  it('changes no byte but for its marks in any soup of tags, and settles in one run', () => {
    const part = fc.constantFrom(
      ...[
        '<p>',
        '</p>',
        '<b>',
        '</b>',
        '<i>',
        '</i>',
        '<table>',
        '<tr>',
        '<td>',
        '<th>',
        '</table>',
        '<br>',
        '<!---->',
      ],
      ...[
        ' 5',
        ' 22',
        ' ',
        '\r\n',
        ' lb',
        ' mi',
        ' 6 lb ',
        ' (3 kg)',
        ' to ',
        ' two',
        'Weight (lb)',
        ' rose by',
        ' °F',
        '.',
      ],
    );
    const check = (parts) => {
      const page = `<units-find subject="everyday" system="metric">${parts.join('')}`;
      const once = render(page);
      const squeezed = (html) => html.replace(/[⟦⟧◊\s]/g, '');
      assert.equal(squeezed(withSigns(once)), squeezed(page));
      assert.equal(render(once), once);
    };
    fc.assert(fc.property(fc.array(part, { maxLength: 12, size: 'max' }), check), { seed: 1, numRuns: 500 });
  });

  const { text } = DOCS.find(({ name }) => name.endsWith('finding.md'));
  for (const { Markup: code, Shown: shown } of tablesOf(text).filter(({ Markup }) => Markup)) {
    it(`shows ${code} as the manual says`, () => {
      const markup = code.slice(1, -1);
      const seen = seenIn(render(`<units-find system="us">${markup}</units-find>`));
      const expected = shown === 'As it is written' ? seenIn(markup) : shown;
      assert.ok(seen.normalize('NFKC').endsWith(expected.normalize('NFKC')), seen);
    });
  }

  it('brings a result up to date with its amount', () => {
    const rendered = render(`<units-find ${SETTINGS}><b>22</b> lb</units-find>`);
    assert.equal(seenIn(render(rendered.replace('<b>22', '<b>44'))), '44 lb (20 kg)');
    assert.equal(seenIn(render(rendered.replace('<b>22', '<b>No'))), 'No lb');
  });
});
