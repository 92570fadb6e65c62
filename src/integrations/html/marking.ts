import { defaultTreeAdapter, html as standard, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import type { Mark } from '../../page/extras/marking/index.js';
import { MARK_ATTRIBUTE } from '../../page/extras/marking/own.js';
import type { StaticTree } from '../../page/static-tree.js';
import { replaceMarks, type Builder } from '../marks.js';
import type { HtmlNode } from './parse.js';
import { createMarkLocator, type Stretch } from './places.js';

const builder: Builder<HtmlNode> = {
  createText: (text) => defaultTreeAdapter.createTextNode(text),
  setChildren(parent, children) {
    for (const child of children) Object.assign(child, { parentNode: parent });
    Object.assign(parent, { childNodes: children });
  },
};

function createQuantity({ kind, typed }: Mark<HtmlNode>): Parsed.Element {
  const attributes = kind === 'result' ? [{ name: MARK_ATTRIBUTE, value: kind }] : [];
  const element = defaultTreeAdapter.createElement('unit-text', standard.NS.HTML, attributes);
  if (kind === 'found') defaultTreeAdapter.insertText(element, typed);
  return element;
}

/** With the white space of the file, where it is one stretch of text. */
export function spellingOf(tree: StaticTree<HtmlNode>, { kind, nodes, span, typed }: Mark<HtmlNode>): string {
  const text = kind === 'found' && nodes.length === 1 ? tree.textOf(nodes[0]!) : undefined;
  return text?.slice(span?.start, span?.end) ?? typed;
}

/** Puts the marks in the tree, and gives for each new element its mark and the stretch of the file that it stands for. */
export function insertMarks(
  tree: StaticTree<HtmlNode>,
  marks: readonly Mark<HtmlNode>[],
  html: string,
): Map<HtmlNode, Mark<HtmlNode> & { stretch: Stretch }> {
  const locate = createMarkLocator(html);
  const located = marks.flatMap((mark) => {
    const stretch = mark.element ? undefined : locate(mark);
    return stretch ? [{ ...mark, stretch, element: createQuantity(mark) }] : [];
  });
  replaceMarks<HtmlNode>(tree, located, builder);
  return new Map(located.map((mark) => [mark.element, mark]));
}
