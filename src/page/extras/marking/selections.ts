// What the `for` and `except` of a `<units-find>` do: one takes elements in, and the other puts them outside.
import type { Diagnostic } from '../../../engine/index.js';
import { invalidSetting } from '../../../engine/internal.js';
import type { Tree } from '../../tree.js';

export interface Selection<TreeNode> {
  finder: TreeNode;
  isFor(node: TreeNode): boolean;
  isExcept(node: TreeNode): boolean;
}

export const invalidSelector = (selector: string): Diagnostic =>
  invalidSetting(`“${selector}” is not a valid selector`, 'use one of CSS, such as .post or #content');

export const unmatchedSelector = (selector: string): Diagnostic =>
  invalidSetting(`The selector “${selector}” matches nothing`, 'compare it with the page’s tags and classes');

/** From the root down to the node itself. */
function pathTo<TreeNode>(tree: Tree<TreeNode>, start: TreeNode): TreeNode[] {
  const path: TreeNode[] = [];
  for (let node: TreeNode | undefined = start; node; node = tree.parentOf(node)) path.push(node);
  return path.reverse();
}

/** The ancestors of an element that a selector matches, with the finders that it is to count as being inside. */
export function lineageOf<TreeNode>(
  tree: Tree<TreeNode>,
  selections: readonly Selection<TreeNode>[],
  element: TreeNode,
): TreeNode[] | undefined {
  if (!selections.some((one) => one.isFor(element) || one.isExcept(element))) return undefined;
  const path = pathTo(tree, element);
  const lineage = [...path];
  for (const one of selections) {
    const entrance = path.find((node) => node === one.finder || one.isFor(node));
    if (entrance === undefined) continue;
    if (path.some((node) => one.isExcept(node))) {
      if (one.finder !== element && path.includes(one.finder)) lineage.splice(lineage.indexOf(one.finder), 1);
    } else if (entrance !== one.finder) {
      const around = pathTo(tree, one.finder).filter((node) => tree.roleOf(node) && !path.includes(node));
      lineage.splice(lineage.indexOf(entrance), 0, ...(path.includes(one.finder) ? [one.finder] : around));
    }
  }
  return lineage.slice(0, -1);
}
