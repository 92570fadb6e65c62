import type { Element, Nodes, Parents, Root } from 'hast';
import type { VFile } from 'vfile';
import { createPrerenderer, type Rendering } from '../../page/prerender.js';
import { adapt, nodesIn, toHast } from './hast.js';

export interface Options {
  /** The language of a tree that has no `<html lang>`, such as one made from Markdown. */
  lang?: string;
}

const SOURCE = 'unit-text';

function write(element: Element, parent: Parents, { value, html, releasesContent }: Rendering): void {
  if (value !== undefined) element.properties.value = value;
  if (releasesContent) parent.children.splice(parent.children.indexOf(element) + 1, 0, ...element.children);
  element.children = toHast(html);
}

/** remark-rehype leaves HTML as text, in nodes of this type, for rehype-raw to parse. */
const isUnparsed = (node: Nodes): boolean =>
  (node.type as string) === 'raw' && 'value' in node && /<(unit|digit)-text\b/i.test(node.value);

/** Pre-renders the quantities of a hast tree, and adds their diagnostics to the file's messages. */
export default function rehypeUnitText(
  options?: Readonly<Options> | null,
): (root: Root, file: VFile) => undefined {
  const prerender = createPrerenderer();

  return (root, file) => {
    const unparsed = [...nodesIn(root)].find(({ node }) => isUnparsed(node))?.node;
    if (unparsed) {
      const reason = 'The quantities are still raw HTML: use rehype-raw before unit-text/rehype.';
      file.message(reason, { place: unparsed.position, ruleId: 'markup', source: SOURCE });
    }

    const tree = adapt(root, String(file), options?.lang);
    const outcomes = prerender<Nodes>(tree, root);
    for (const { element, diagnostics } of outcomes) {
      for (const { code, message } of diagnostics) {
        file.message(message, { place: element.position, ruleId: code, source: SOURCE });
      }
    }
    // From the inside out, so that each element is still in the parent that it was found in.
    for (const { element, rendering } of outcomes.reverse()) {
      if (rendering) write(element as Element, tree.parentOf(element) as Parents, rendering);
    }
  };
}
