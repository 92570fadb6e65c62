import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import MarkdownIt from 'markdown-it';
import MarkdownIt14 from 'markdown-it-14';
import rehypeRaw from 'rehype-raw';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import markdownItUnitText from 'unit-text/markdown-it';
import rehypeUnitText from 'unit-text/rehype';
import remarkUnitText from 'unit-text/remark';
import { quantityTexts, textOf } from '../support/command.js';
import { slugs } from '../support/slugs.js';

const remark = (plugins, allowDangerousHtml = true) =>
  unified().use(remarkParse).use(remarkGfm).use(plugins).use(remarkRehype, { allowDangerousHtml });
const byRemark = (plugins, html) => (text) =>
  String(remark(plugins, html).use(rehypeStringify, { allowDangerousHtml: true }).processSync(text));

const byMarkdownIt =
  (Parser) =>
  (plugins, html = true) => {
    const markdown = new Parser({ html, linkify: true, typographer: true });
    for (const plugin of plugins) markdown.use(plugin);
    return (text) => markdown.render(text);
  };

const SOURCES = [
  ...['5~7 kg', '8~~9 kg', '5 kg*m*s', '10**3 m**2', '__,__1.23 kg', '<5 mg', '>5 mg', '<LOD', '85 dB(C)'],
  ...['--5 m', `5' 11"`, '3.14... m', '1.23[4](5) m', '5 m[^2]', '5 \\mu m', '5 mg.ml', '1 www.m.s', '5 R&D'],
];
const tag = (source) => `<unit-text>${source}</unit-text>`;

for (const [name, by, plugin] of [
  ['unit-text/remark', byRemark, remarkUnitText],
  ['unit-text/markdown-it', byMarkdownIt(MarkdownIt), markdownItUnitText],
  ['unit-text/markdown-it in version 14', byMarkdownIt(MarkdownIt14), markdownItUnitText],
]) {
  const [render, renderWithout] = [by([plugin]), by([])];

  describe(name, () => {
    for (const [where, around] of Object.entries({
      'a paragraph': (text) => `It is ${text}.`,
      'the start of a line': (text) => text,
      'a heading': (text) => `# ${text}`,
      'a list in a quotation': (text) => `> - ${text}`,
      'a table': (text) => `| a |\n| - |\n| ${text} |`,
      emphasis: (text) => `*It is ${text} long*`,
      'a link': (text) => `[${text}](/)`,
    })) {
      it(`leaves every character as typed in ${where}`, () => {
        const html = render(around([...SOURCES, ...SOURCES].map(tag).join(' or ')));
        assert.deepEqual(quantityTexts(html), [...SOURCES, ...SOURCES]);
      });
    }

    it('keeps attributes, capitals, tags and character references', () => {
      const html = render(`A <DIGIT-TEXT title='a>*b*' places=1>5*10<sup>3</sup>&nbsp;&lt;*</DIGIT-TEXT>`);
      assert.match(
        html,
        /<DIGIT-TEXT title='a>\*b\*' places=1>5\*10<sup>3<\/sup>\xa0&(lt|#x3C);\*<\/DIGIT-TEXT>/,
      );
    });

    it('takes a quantity that runs over lines, and one in a code span', () => {
      const html = render(`> A <unit-text\n> id="a">5 kg*m\n> s*K</unit-text> b ${tag('`8~9 kg`')}`);
      assert.equal(textOf(html), 'A 5 kg*m s*K b 8~9 kg');
    });

    for (const text of [
      `\`${tag('5 *m*')}\` and *this* <b>*one*</b> <https://example.com> 1 < 2`,
      `    ${tag('5 *m*')}`,
      `\\${tag('5 *m*')}`,
      'A <unit-text value="5 m"/> *b* <unit-text>never *closed*\n\nNext</unit-text>',
      'A <unit-textual>*b*</unit-textual> <unit-text>*c*</digit-text>',
    ]) {
      it(`changes nothing in ${JSON.stringify(text)}`, () => assert.equal(render(text), renderWithout(text)));
    }

    for (const source of [
      ...[String.raw`5\~7 mg`, String.raw`2 N\*m`, String.raw`\<5 mg`, String.raw`5 m\\s`, String.raw`5 m\\`],
      ...[String.raw`5 \&amp; 6`, String.raw`5 m\<b>`, String.raw`5 m\\<b>s</b>`, '&#92;&#42;', '\\`5 m\\`'],
    ]) {
      it(`reads the escapes of ${source} as Markdown does`, () => {
        const text = `Take ${tag(source)} daily.`;
        assert.equal(render(text), renderWithout(text));
      });
    }

    it('shows no backslash for an escaped line break', () => {
      assert.deepEqual(quantityTexts(render(`A ${tag('5\\\nmg')}`)), ['5 mg']);
    });

    it('reads no escape in a code span', () => {
      assert.deepEqual(quantityTexts(render(tag('`5 \\* 6 &amp; <b>`'))), ['5 \\* 6 &amp; <b>']);
    });

    for (const content of [
      '`</unit-text><zz>`',
      '``</unit-text>`<zz>``',
      '5 `<zz>` m',
      '5 `m` `</unit-text><zz>`',
      '5 `m\\`` <zz>`',
      '`5 m</unit-text> <zz>` <unit-text>',
    ]) {
      it(`keeps the tags in the code span of ${content} as text`, () => {
        const html = render(`A ${tag(content)} b`);
        assert.doesNotMatch(html, /<zz/);
        assert.match(textOf(html), /<zz>/);
      });
    }

    it('keeps a quantity in the alt of an image', () => {
      const text = `![A ${tag('5 mg')} tablet](a.png)`;
      assert.match(render(text), /alt="A .*5 mg.* tablet"/);
      assert.equal(render(text), renderWithout(text));
    });

    it('lets no HTML through where that is off, and keeps the text', () => {
      const html = by([plugin], false)('A <unit-text onclick="x()">5*7*9 <b>kg</b></unit-text>');
      assert.doesNotMatch(html, /<(unit|b)/);
      assert.match(textOf(html), /5\*7\*9 .*kg/);
    });

    it('is not needed for a code span', () => {
      const html = renderWithout(SOURCES.map((source) => tag(`\`${source}\``)).join(' or '));
      assert.deepEqual(quantityTexts(html), SOURCES);
    });
  });
}

describe('a remark build', () => {
  const PAGE = `# Dose\n\n${tag('5~7 kg')} or ${tag('8~9 kg')}, ${tag('<5 mg')} or ${tag('5 blorp')}.`;
  const build = (...raw) =>
    remark([remarkUnitText]).use(raw).use(rehypeUnitText).use(rehypeStringify).processSync(PAGE);

  it('is pre-rendered, with messages at their places in the Markdown', () => {
    const file = build(rehypeRaw);
    assert.equal(textOf(String(file)), 'Dose 5–7 kg or 8–9 kg, < 5 mg or 5 blorp.');
    assert.deepEqual(
      file.messages.map(({ line, column }) => [line, column]),
      [[3, 97]],
    );
  });

  it('keeps a config on lines of its own around several paragraphs', () => {
    const page = `<units-config places="1">\n\n${tag('1 m')}\n\n${tag('2 m')}\n\n</units-config>`;
    const processor = remark([remarkUnitText]).use(rehypeRaw).use(rehypeUnitText).use(rehypeStringify);
    assert.equal(textOf(String(processor.processSync(page))), '1.0 m 2.0 m');
  });

  it('is pre-rendered where rehype-raw comes later, as in Astro', () => {
    const processor = remark([remarkUnitText]).use(rehypeUnitText).use(rehypeRaw).use(rehypeStringify);
    const [late, early] = [processor.processSync(PAGE), build(rehypeRaw)];
    assert.equal(String(late), String(early));
    assert.deepEqual(late.messages.map(String), early.messages.map(String));
  });

  for (const [writer, plugins] of Object.entries({ with: [remarkUnitText], without: [] })) {
    it(`keeps its quantities when remark-stringify rewrites it ${writer} the plugin`, () => {
      const sources = ['5~7 mg', '2 N*m', '__,_1 m', '5 m\\*s', '5 m\\', '`5 m`', '&lt; <b>', '1|2 m'];
      const cells = sources.map((source) => tag(source.replace(/[^\w ]|_/g, '\\$&')));
      const formatter = unified().use(remarkParse).use(remarkGfm).use(plugins).use(remarkStringify);
      const rewritten = String(formatter.processSync(`| a |\n| - |\n| ${cells.join(' or ')} |`));
      assert.deepEqual(quantityTexts(byRemark([remarkUnitText])(rewritten)), sources);
    });
  }

  it('finds quantities only once the HTML around them is parsed', () => {
    const find = (...raw) =>
      remark([])
        .use(rehypeUnitText, { find: true })
        .use(raw)
        .use(rehypeStringify, { allowDangerousHtml: true })
        .processSync('A 5 m<sup>2</sup> rug, <kbd>6 kg</kbd>');
    assert.deepEqual(quantityTexts(String(find(rehypeRaw))), ['5 m²']);
    assert.deepEqual(quantityTexts(String(find())), []);
    assert.match(find().messages[0].reason, /use rehype-raw/);
  });

  it('pre-renders a find in a heading once that has its id', () => {
    const processor = remark([]).use(rehypeUnitText, { find: true }).use(slugs).use(rehypeRaw);
    const html = String(processor.use(rehypeStringify).processSync('## A 9x13-inch pan'));
    assert.match(html, /^<h2 id="a-9x13-inch-pan">/);
    assert.deepEqual(quantityTexts(html), ['9 × 13-inch']);
  });

  it('says so where rehype-raw is missing', () => {
    assert.match(build().messages[0].reason, /use rehype-raw/);
  });
});
