// Does to a parsed page what `<units-find>` does to a live one. Its marks are then quantities like any other.
import type { Mark } from '../page/extras/marking/index.js';
import type { StaticTree } from '../page/static-tree.js';

/** A mark, and the element that takes its place. */
export interface Replacement<TreeNode> extends Mark<TreeNode> {
  element: TreeNode;
}

/** How one kind of tree is changed. */
export interface Builder<TreeNode> {
  createText(text: string): TreeNode;
  setChildren(parent: TreeNode, children: TreeNode[]): void;
}

/** Puts each element in the place of what its mark covers. Marks that share a node must be in order. */
export function replaceMarks<TreeNode>(
  tree: StaticTree<TreeNode>,
  replacements: readonly Replacement<TreeNode>[],
  builder: Builder<TreeNode>,
): void {
  const byNode = new Map<TreeNode, Replacement<TreeNode>[]>();
  for (const replacement of replacements) {
    for (const node of replacement.nodes) {
      if (!byNode.has(node)) byNode.set(node, []);
      byNode.get(node)!.push(replacement);
    }
  }

  function remainsOf(node: TreeNode): TreeNode[] {
    const covering = byNode.get(node);
    if (!covering) return [node];
    const text = tree.textOf(node) ?? '';
    const remains: TreeNode[] = [];
    let position = 0;
    const following = covering.filter(({ span }) => !span).map(({ element }) => element);
    if (following.length === covering.length) return [node, ...following];
    const keepUpTo = (end: number): void => {
      if (end > position) remains.push(builder.createText(text.slice(position, end)));
    };
    for (const { nodes, span, element } of covering) {
      if (!span) continue;
      if (node === nodes[0]) {
        keepUpTo(span.start);
        remains.push(element);
      }
      position = node === nodes.at(-1) ? span.end : text.length;
    }
    keepUpTo(text.length);
    return [...remains, ...following];
  }

  for (const parent of new Set(replacements.map(({ nodes }) => tree.parentOf(nodes[0]!)!))) {
    builder.setChildren(parent, tree.childrenOf(parent).flatMap(remainsOf));
  }
}
