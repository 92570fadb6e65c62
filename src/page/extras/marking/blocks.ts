// No quantity runs from one block into another, so each block is searched on its own.
import { endsText } from '../../content/blocks.js';
import type { Tree } from '../../tree.js';

export const isBlock = <TreeNode>(tree: Tree<TreeNode>, node: TreeNode): boolean =>
  endsText(tree.tagOf(node)) ||
  tree.roleOf(node) === 'finder' ||
  (tree.lineageOf?.(node) !== undefined && tree.roleOf(node) !== 'quantity');

/** The nodes below `root` in the order of the page, at any depth. `enters` is asked once a node has been given. */
export function* descendantsOf<TreeNode>(
  tree: Tree<TreeNode>,
  root: TreeNode,
  enters: (node: TreeNode) => boolean = () => true,
): Generator<TreeNode> {
  const levels = [tree.childrenOf(root).values()];
  for (let level = levels.at(-1); level; level = levels.at(-1)) {
    const { done, value: node } = level.next();
    if (done) {
      levels.pop();
      continue;
    }
    yield node;
    if (enters(node)) levels.push(tree.childrenOf(node).values());
  }
}
