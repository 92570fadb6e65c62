import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { toString } from 'hast-util-to-string';
import rehypeHighlight from 'rehype-highlight';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { SKIP, visit } from 'unist-util-visit';
import rehypeUnitText from 'unit-text/rehype';
import remarkUnitText from 'unit-text/remark';
import { root } from '../../scripts/project.mjs';
import { PACKS } from '../downloads.mjs';
import { siteLinks } from './links.mjs';
import { exampleTables } from './tables.mjs';

const SHORT_CODE = 24;

await Promise.all(PACKS.map(({ tag }) => import(`unit-text/locales/${tag}`)));

const outline = () => (tree, file) => {
  const headings = (level) => tree.children.filter(({ tagName }) => tagName === level);
  file.data.title = toString(headings('h1')[0]);
  file.data.sections = headings('h2').map((heading) => ({
    id: heading.properties.id,
    name: toString(heading),
  }));
};

/** A break inside a short example could be taken for a part of it. */
const unbrokenCode = () => (tree) => {
  visit(tree, { tagName: 'code' }, (code, _, parent) => {
    if (parent.tagName !== 'pre' && toString(code).length <= SHORT_CODE)
      code.properties.className = ['short'];
  });
};

/** The Markdown has the keyboard's apostrophes. Code keeps them, and so does the 5'11" of an example. */
const curledApostrophes = () => (tree) => {
  visit(tree, (node) => {
    if (node.tagName === 'code') return SKIP;
    if (node.type === 'text') node.value = node.value.replace(/(?<=\p{L})'/gu, '’');
  });
};

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkUnitText)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)
  .use(rehypeSlug)
  .use(curledApostrophes)
  .use(outline)
  .use(siteLinks)
  .use(exampleTables)
  .use(unbrokenCode)
  .use(rehypeHighlight, { aliases: { xml: 'vue' } })
  .use(rehypeUnitText, { lang: 'en', find: true })
  .use(rehypeStringify);

/** A Markdown file of the checkout as HTML, with its title and its sections. */
export async function renderChapter(source) {
  const file = await processor.process({ path: source, value: readFileSync(join(root, source)) });
  return { html: String(file), ...file.data };
}
