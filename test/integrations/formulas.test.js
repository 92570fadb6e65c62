import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '@mdx-js/mdx';
import markdownItKatex from '@vscode/markdown-it-katex';
import MarkdownIt from 'markdown-it';
import rehypeKatex from 'rehype-katex';
import rehypeRaw from 'rehype-raw';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import markdownItUnitText from 'unit-text/markdown-it';
import rehypeUnitText from 'unit-text/rehype';
import remarkUnitText from 'unit-text/remark';
import { quantityTexts, textOf } from '../support/command.js';

const r = String.raw;

const byUnified = (text, remarkPlugins, rehypePlugins) =>
  unified()
    .use([remarkParse, remarkGfm, remarkMath, ...remarkPlugins])
    .use(remarkRehype, { allowDangerousHtml: true })
    .use([rehypeRaw, ...rehypePlugins, rehypeKatex, rehypeStringify])
    .processSync(text);

const byRemark = (text, settings) => byUnified(text, [[remarkUnitText, settings]], []);
const byRehype = (text) => byUnified(text, [], [rehypeUnitText]);

function byMarkdownIt(text, settings) {
  const messages = [];
  const value = new MarkdownIt({ html: true, typographer: true })
    .use(markdownItKatex.default, { enableFencedBlocks: true })
    .use(markdownItUnitText, settings, (diagnostic) => messages.push(diagnostic))
    .render(text);
  return { value, messages };
}

/** The TeX that KaTeX has drawn. */
const formulasIn = ({ value }) => [...value.matchAll(/x-tex">([^<]*)/g)].map(([, tex]) => tex.trim());

const SPEED = r`\qty{1\,000}{\m\per\s}`;

for (const [name, render] of Object.entries({
  remark: byRemark,
  rehype: byRehype,
  'markdown-it': byMarkdownIt,
})) {
  describe(`formulas under unit-text/${name}`, () => {
    it('expands those in a line, in a display and in a fence, and no code', () => {
      const file = render(`A $${SPEED}$ \`${SPEED}\`\n\n$$\n${SPEED}\n$$\n\n\`\`\`math\n${SPEED}\n\`\`\``);
      assert.deepEqual(formulasIn(file), Array(3).fill(r`{1000\,\mathrm{m}\,\mathrm{s}^{-1}}`));
      assert.ok(file.value.includes(`<code>${SPEED}</code>`));
      assert.deepEqual(file.messages, []);
    });

    it('reports what it cannot read, once', () => {
      const { messages } = render(r`$\qty{3}{\flurb}$`);
      assert.equal(messages.length, 1);
      assert.match(messages[0].message, /\\flurb/);
    });
  });
}

describe('a formula under unit-text/rehype', () => {
  it('follows the page’s settings and units, but not its conversion', () => {
    const page = r`<units-register category="unit" keywords="flurb"></units-register>

<units-config per="solidus" system="us">

$\qty{3}{\flurb\per\s} \qty{1}{\m}$

</units-config>`;
    assert.deepEqual(formulasIn(byRehype(page)), [r`{3\,\mathrm{flurb}/\mathrm{s}} {1\,\mathrm{m}}`]);
  });
});

const SOURCES = [
  r`\num{1\,000}`,
  r`\qty{5}{\%.m_a~s_b~K}`,
  r`100\,\metre\tothe{3}`,
  r`\numrange[range-phrase=--]{1}{2}`,
];
const tag = (source) => `<unit-text>${source}</unit-text>`;

for (const [name, render] of Object.entries({ remark: byRemark, 'markdown-it': byMarkdownIt })) {
  describe(`TeX under unit-text/${name}`, () => {
    it('follows the plugin’s settings in a formula', () =>
      assert.deepEqual(formulasIn(render(`$${SPEED}$`, { per: 'solidus' })), [
        r`{1000\,\mathrm{m}/\mathrm{s}}`,
      ]));

    it('keeps its backslashes in a quantity', () =>
      assert.deepEqual(quantityTexts(render(`A ${SOURCES.map(tag).join(' ')}`).value), SOURCES));

    it('keeps a command whole in running text, and nothing else', () =>
      assert.equal(
        textOf(render(r`*A ${SOURCES[0]}* 1\,2 ${SOURCES[1]} \\num{1\,2}`).value),
        r`A ${SOURCES[0]} 1,2 ${SOURCES[1]} \num{1,2}`,
      ));

    it('leaves a tag or a reference in a command to Markdown', () =>
      assert.equal(textOf(render(r`\num{&lt; 3} \si{<b>m</b>}`).value), r`\num{< 3} \si{m}`));
  });
}

describe('TeX under unit-text/remark', () => {
  it('is written back as it was', () => {
    const text = `A ${SOURCES[0]}, ${tag(SOURCES[1])} and $${SPEED}$.\n`;
    const processor = unified().use([remarkParse, remarkMath, remarkUnitText, remarkStringify]);
    assert.equal(String(processor.processSync(text)), text);
  });

  it('holds no expression in MDX', async () => {
    const code = String(
      await compile(`A ${SPEED} ${SOURCES.map(tag).join(' ')}`, { remarkPlugins: [remarkUnitText] }),
    );
    for (const source of [SPEED, ...SOURCES])
      assert.ok(code.includes(JSON.stringify(source).slice(1, -1)), source);
  });
});
