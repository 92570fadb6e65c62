import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileSync, runSync } from '@mdx-js/mdx';
import { createElement } from 'react';
import * as runtime from 'react/jsx-runtime';
import { renderToStaticMarkup } from 'react-dom/server';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import rehypeUnitText from 'unit-text/rehype';
import remarkUnitText from 'unit-text/remark';
import { quantityTexts, textOf } from '../support/command.js';
import { slugs } from '../support/slugs.js';

const PROPS = { speed: 50, components: { Speed: () => '50', Note: ({ children }) => children } };

/** The page as React publishes it. */
function publish(source, options) {
  const file = compileSync(source, { outputFormat: 'function-body', ...options });
  const html = renderToStaticMarkup(createElement(runSync(file, runtime).default, PROPS));
  return { html, messages: file.messages };
}

const tag = (source) => `<unit-text>${source}</unit-text>`;

describe('unit-text/remark in MDX', () => {
  const htmlOf = (source) => publish(source, { remarkPlugins: [remarkGfm, remarkUnitText] }).html;

  it('leaves every character as typed', () => {
    const sources = ['5~7 kg', '8~9 kg', '5 kg*m*s', '<5 mg', '<LOD', '>5 mg', '5 m[^2]', '1 www.m.s'];
    assert.deepEqual(quantityTexts(htmlOf(`Take ${sources.map(tag).join(' or ')}.`)), sources);
    assert.deepEqual(quantityTexts(htmlOf(['5*7*9 m', '\\<5 mg'].map(tag).join('\n\n'))), [
      '5*7*9 m',
      '<5 mg',
    ]);
  });

  it('leaves expressions, tags and escapes to MDX', () => {
    assert.equal(
      htmlOf('A <unit-text places={2 > 1 ? 1 : 0}>{props.speed * 2} N*m*s<sup>*2*</sup> \\{\\~</unit-text>'),
      '<p>A <unit-text places="1">100 N*m*s<sup>*2*</sup> {~</unit-text></p>',
    );
    assert.equal(htmlOf(`A ${tag('`{5} m`')}`), `<p>A ${tag('{5} m')}</p>`);
  });

  it('runs no expression that a code span quotes', () => {
    assert.equal(textOf(htmlOf(`A ${tag('5 `{1 + 1}` m')}`)), 'A 5 {1 + 1} m');
  });

  it('changes nothing after a tag that closes itself', () => {
    const source = `A <unit-text value="5 m" /> *b* ${tag('1 m')}`;
    assert.equal(htmlOf(source), publish(source).html);
  });

  it('works before remark-mdx, and is written back', () => {
    const source = `A ${tag('<5 N*m*s \\{ {speed}')}\n`;
    const formatter = unified().use(remarkParse).use(remarkUnitText).use(remarkMdx).use(remarkStringify);
    assert.equal(String(formatter.processSync(source)), source);
  });
});

for (const [name, remarkPlugins] of Object.entries({
  alone: [],
  'with unit-text/remark': [remarkUnitText],
})) {
  describe(`unit-text/rehype in MDX, ${name}`, () => {
    const build = (source, options) =>
      publish(source, { remarkPlugins, rehypePlugins: [rehypeUnitText], ...options });

    it('pre-renders in a sentence, alone, over lines and in a component', () => {
      const source = tag('5 square meter');
      const { html, messages } = build(
        `It is ${source}.\n\n${source}\n\n<unit-text>\n  5 square meter\n</unit-text>\n\n<Note>${source}</Note>`,
      );
      assert.deepEqual([quantityTexts(html), messages], [Array(4).fill('5 m²'), []]);
      assert.match(html, /^<p>It is <unit-text value="5 square meter"><span class="unit-text"/);
    });

    it('honours a config around paragraphs, labels, and a tag that closes itself', () => {
      const { html, messages } = build(
        `<units-labels gram="gr" />\n<units-switch label={'Units'} />\n\n<units-config places="1" style={{ color: 'red' }}>\n\n` +
          `A ${tag('1 meter')}\n\nB <unit-text value="2 gram" />, twice.\n\n</units-config>`,
      );
      assert.deepEqual([textOf(html), messages], ['A 1.0 mB 2.0 gr, twice.', []]);
    });

    it('gives a diagnostic its place', () => {
      const [{ line, column, ruleId }] = build(`# Dose\n\nA ${tag('5 blorp')}`).messages;
      assert.deepEqual([line, column, ruleId], [3, 3, 'unknown-word']);
    });

    for (const source of [
      tag('{props.speed} km/h'),
      tag('5 m<sup>{1 + 1}</sup>'),
      tag('<Speed /> km/h'),
      '<unit-text places={1}>5 meter</unit-text>',
      '<unit-text {...{ places: 1 }}>5 meter</unit-text>',
      '<unit-text value={`${props.speed} km/h`}>fast</unit-text>',
    ]) {
      it(`leaves ${source} to the script`, () => {
        const { html, messages } = build(`A ${source} ${tag('1 gram')}`);
        assert.ok(html.startsWith(publish(`A ${source}`).html.replace('</p>', '')), html);
        assert.deepEqual([quantityTexts(html)[1], messages], ['1 g', []]);
      });
    }

    for (const source of [
      `<units-config places={1}>\n\nA ${tag('5 meter')}\n\n</units-config>`,
      `<div lang={'de'}>${tag('5 meter')}</div>`,
      `<units-labels meter={'M'} />\n\nA ${tag('5 meter')}`,
      `<units-config name="default" places={1} />\n\nA ${tag('5 meter')}`,
    ]) {
      it(`says that it leaves ${JSON.stringify(source)} to the script`, () => {
        const { html, messages } = build(source);
        assert.equal(html, publish(source).html);
        assert.match(messages.join('\n'), /^1:1-\S+ <[\w-]+> has an expression .* left to the script\.$/);
      });
    }

    it('finds quantities, but none that code may be a part of', () => {
      const { html } = build(
        'A 5 m<sup>2</sup> rug, {props.speed} to 60 km/h, {1}2 kg, <Note>3 kg</Note>, `4 kg`.\n\n<Note>\n  Add 6 kg.\n</Note>',
        { rehypePlugins: [[rehypeUnitText, { find: true }]] },
      );
      assert.deepEqual(quantityTexts(html), ['5 m²', '6 kg']);
      assert.equal(textOf(html), 'A 5 m² rug, 50 to 60 km/h, 12 kg, 3 kg, 4 kg. Add 6 kg.');
    });

    it("leaves a heading's text as it is for the plugin that makes its id", () => {
      const source = '## A 9x13-inch pan for <b>2</b> cups\n\nUse 5 m<sup>2</sup>.';
      const { html } = build(source, {
        rehypePlugins: [[rehypeUnitText, { find: { system: 'metric' } }], slugs],
      });
      assert.match(html, /^<h2 id="a-9x13-inch-pan-for-2-cups">/);
      assert.deepEqual([quantityTexts(html)[0], quantityTexts(html).at(-1)], ['9x13-inch', '5 m²']);
    });

    it('says so where MDX drops the HTML of plain Markdown', () => {
      assert.match(build(`A ${tag('5 meter')}`, { format: 'md' }).messages[0].reason, /use rehype-raw/);
    });
  });
}
