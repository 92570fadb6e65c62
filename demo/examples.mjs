// Sets each example of the demo beside its own markup, so that the two cannot differ.
// The build does this, because a living page has the elements' own attributes and marks in it.
import { h } from 'hastscript';
import rehypeHighlight from 'rehype-highlight';
import rehypeParse from 'rehype-parse';
import rehypeStringify from 'rehype-stringify';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';

function dedent(text) {
  const [indent] = /\n */.exec(text) ?? ['\n'];
  return text.replaceAll(indent, '\n').trim();
}

const besideMarkup = () => (tree, file) => {
  visit(tree, { tagName: 'li' }, (example, _, list) => {
    if (!list.properties.className?.includes('examples')) return;
    const { children } = example;
    const markup = String(file).slice(children[0].position.start.offset, children.at(-1).position.end.offset);
    example.children = [h('pre.markup', h('code.language-html', dedent(markup))), h('div.result', children)];
  });
};

const processor = unified().use(rehypeParse).use(besideMarkup).use(rehypeHighlight).use(rehypeStringify);

export const showExamples = async (html) => String(await processor.process(html));
