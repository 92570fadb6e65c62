import { defaultTreeAdapter, html as standard, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import type { Mark } from '../../page/extras/marking/index.js';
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

function createQuantity(source: string): Parsed.Element {
  const element = defaultTreeAdapter.createElement('unit-text', standard.NS.HTML, []);
  defaultTreeAdapter.insertText(element, source);
  return element;
}

/** Puts the marks in the tree, and gives the stretch of the file that each new element stands for. */
export function insertMarks(
  tree: StaticTree<HtmlNode>,
  marks: readonly Mark<HtmlNode>[],
  html: string,
): Map<HtmlNode, Stretch> {
  const locate = createMarkLocator(html);
  const located = marks.flatMap((mark) => {
    const stretch = locate(mark);
    return stretch ? [{ ...mark, stretch, element: createQuantity(mark.source) }] : [];
  });
  replaceMarks<HtmlNode>(tree, located, builder);
  return new Map(located.map(({ element, stretch }) => [element, stretch]));
}
