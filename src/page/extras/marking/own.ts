// What finding adds to a page. An attribute tells it from the author's, also in a copy or after a library has morphed it.
import type { Tree } from '../../tree.js';

/**
 * A `<unit-text>` that is `found` is around the author's text, and a `result` follows it. A `<span>` that is a `box`
 * keeps marks in one item with their text.
 */
export type MarkKind = 'found' | 'result' | 'box';

export const MARK_ATTRIBUTE = 'data-units';

const KINDS = new Map<string | undefined, MarkKind[]>([
  ['unit-text', ['found', 'result']],
  ['span', ['box']],
]);

export function markOf<TreeNode>(tree: Tree<TreeNode>, node: TreeNode): MarkKind | undefined {
  const kinds = KINDS.get(tree.tagOf(node));
  if (!kinds) return undefined;
  const attributes = tree.attributesOf(node);
  const given =
    attributes.has('value') || attributes.has('unit') ? undefined : attributes.get(MARK_ATTRIBUTE);
  return kinds.find((kind) => kind === given);
}
