import { attributeOf, SETTING_NAMES } from '../engine/internal.js';
import { givenIn, givenText } from './source.js';
import type { Given, Role, Side, Tree } from './tree.js';

/** How an element ended. One that ends in `/>` has no end tag either, but shows where it was meant to end. */
export type Ending = 'end-tag' | 'slash' | 'missing';

/** What a parser's tree has to tell. It has attributes, and no properties. */
export interface Syntax<TreeNode> extends Pick<
  Tree<TreeNode>,
  'parentOf' | 'childrenOf' | 'tagOf' | 'textOf' | 'attributesOf'
> {
  endingOf(element: TreeNode): Ending;
}

export type StaticTree<TreeNode> = Tree<TreeNode> & Syntax<TreeNode>;

const ROLES = new Map<string | undefined, Role>([
  ['unit-text', 'quantity'],
  ['digit-text', 'quantity'],
  ['units-config', 'config'],
  ['units-find', 'finder'],
  ['units-keywords', 'keywords'],
]);

const WITHOUT_ROLE = new Set<string | undefined>([
  'units-labels',
  'units-register',
  'units-rule',
  'units-switch',
]);

export const isOurTag = (tag?: string): boolean => ROLES.has(tag) || WITHOUT_ROLE.has(tag);

const NAME_OF_ATTRIBUTE = new Map(['preset', ...SETTING_NAMES].map((name) => [attributeOf(name), name]));

export function settingsIn(attributes: ReadonlyMap<string, string>): Given | undefined {
  const entries = [...attributes].flatMap(([attribute, value]) => {
    const name = NAME_OF_ATTRIBUTE.get(attribute);
    return name ? [[name, value] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** A parser's nodes do not know their siblings, so the children of a parent are linked when one is first asked about. */
function linkSiblings<TreeNode>(syntax: Syntax<TreeNode>): Tree<TreeNode>['siblingOf'] {
  const links = new Map<TreeNode, Partial<Record<Side, TreeNode>>>();
  return (node, side) => {
    const parent = links.has(node) ? undefined : syntax.parentOf(node);
    const children = parent === undefined ? [] : syntax.childrenOf(parent);
    children.forEach((child, index) =>
      links.set(child, { before: children[index - 1], after: children[index + 1] }),
    );
    return links.get(node)?.[side];
  };
}

export const createStaticTree = <TreeNode>(syntax: Syntax<TreeNode>): StaticTree<TreeNode> => ({
  ...syntax,
  siblingOf: linkSiblings(syntax),
  givenValueOf: (node) => givenText(givenIn(syntax.tagOf(node), syntax.attributesOf(node))),
  langOf: (node) => syntax.attributesOf(node).get('lang'),
  roleOf: (node) => ROLES.get(syntax.tagOf(node)),
  settingsOf: (node) => (ROLES.has(syntax.tagOf(node)) ? settingsIn(syntax.attributesOf(node)) : undefined),
});
