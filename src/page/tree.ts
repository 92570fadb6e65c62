import type { SettingName } from '../engine/internal.js';

/** What an element does for the quantities on its page. */
export type Role = 'quantity' | 'config' | 'finder' | 'keywords';

/** An element's attributes by their names in camelCase. A script can set a property to anything. */
export type Given = Partial<Record<SettingName | 'preset', unknown>>;

export type Side = 'before' | 'after';

/** All that this folder needs to know of a tree, be it the DOM, parse5's or hast. */
export interface Tree<TreeNode> {
  /** Through shadow hosts too. */
  parentOf(node: TreeNode): TreeNode | undefined;
  childrenOf(node: TreeNode): readonly TreeNode[];
  siblingOf(node: TreeNode, side: Side): TreeNode | undefined;
  /** The local name of an element. */
  tagOf(node: TreeNode): string | undefined;
  /** Of a text node. */
  textOf(node: TreeNode): string | undefined;
  attributesOf(node: TreeNode): ReadonlyMap<string, string>;
  langOf(node: TreeNode): string | undefined;
  roleOf(node: TreeNode): Role | undefined;
  /** The `value` of a quantity, with its `unit`. */
  givenValueOf(node: TreeNode): unknown;
  /** Nothing for an element that sets nothing. */
  settingsOf(node: TreeNode): Given | undefined;
  /** Where a selector puts an element inside or outside a finder: what it inherits from, the outermost first. */
  lineageOf?(node: TreeNode): readonly TreeNode[] | undefined;
}

/** All the text in a node. */
export const textIn = <TreeNode>(tree: Tree<TreeNode>, node: TreeNode): string =>
  tree.textOf(node) ??
  tree
    .childrenOf(node)
    .map((child) => textIn(tree, child))
    .join('');

/** Whether any node below this one passes the test. */
export const holds = <TreeNode>(
  tree: Tree<TreeNode>,
  node: TreeNode,
  test: (node: TreeNode) => boolean,
): boolean => tree.childrenOf(node).some((child) => test(child) || holds(tree, child, test));
