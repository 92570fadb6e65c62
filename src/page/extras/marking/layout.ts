// How an element stands in the text around it. A browser knows from its styles, and a parser from its tags.
import { endsText } from '../../content/blocks.js';
import { textIn, type Tree } from '../../tree.js';
import { markOf } from './own.js';
import { isEntrance } from './searched.js';

export interface StyledTree<TreeNode> extends Tree<TreeNode> {
  /** The computed style. Without it, only the attribute `style` counts. */
  styleOf?(element: TreeNode): Style;
}

/** It gives an empty value for what it does not know. */
type Style = (property: string) => string;

/**
 * - `inline` runs on, and `spaced` does so with room at its sides.
 * - A `cell` stands beside others in a row: of a table, a flex box or a grid.
 * - A `block` has a text of its own, and ends that before it.
 * - What is `apart` has a text of its own too, but the line goes on past it.
 */
export type Layout = 'inline' | 'spaced' | 'cell' | 'block' | 'apart';

const APART = new Set(['del', 'noscript', 'rp', 'rt', 's', 'script', 'strike', 'style', 'template']);
const SIDES = ['margin-left', 'margin-right', 'padding-left', 'padding-right'];

function styleOf<TreeNode>(tree: StyledTree<TreeNode>, element: TreeNode): Style {
  if (tree.tagOf(element) === undefined) return () => '';
  if (tree.styleOf) return tree.styleOf(element);
  const attributes = tree.attributesOf(element);
  const declared = `${attributes.has('hidden') ? 'display:none;' : ''}${attributes.get('style') ?? ''}`;
  if (!declared) return () => '';
  const pairs = declared.toLowerCase().matchAll(/([\w-]+)\s*:\s*([^\s;!]+)/g);
  const values = new Map(Array.from(pairs, ([, property, value]) => [property!, value!]));
  return (property) => values.get(property) ?? '';
}

/** Whether an element makes an item of each child, and if so whether they stand side by side. */
export function itemsOf<TreeNode>(
  tree: StyledTree<TreeNode>,
  element?: TreeNode,
): 'row' | 'column' | undefined {
  if (element === undefined) return undefined;
  const style = styleOf(tree, element);
  const display = style('display');
  if (display === 'contents') return itemsOf(tree, tree.parentOf(element));
  if (!/flex|grid/.test(display)) return undefined;
  return display.includes('flex') && style('flex-direction').startsWith('column') ? 'column' : 'row';
}

export function layoutOf<TreeNode>(tree: StyledTree<TreeNode>, node: TreeNode): Layout {
  const tag = tree.tagOf(node);
  // A root, or the content of a template.
  if (tag === undefined) return tree.childrenOf(node).length > 0 ? 'block' : 'inline';
  if (tree.roleOf(node) === 'quantity' || markOf(tree, node)) return 'inline';
  if (isEntrance(tree, node)) return 'block';
  const style = styleOf(tree, node);
  const display = style('display') || (endsText(tag) ? 'block' : 'inline');
  if (display === 'none' || APART.has(tag)) return 'apart';
  if (tag === 'td' || tag === 'th' || display === 'table-cell') return 'cell';
  if (display === 'contents') return endsText(tag) ? 'block' : 'inline';
  const isInline = /^(?:inline|ruby)/.test(display);
  // A browser makes a block of each of these, so there is no more to ask where it has not.
  if (!isInline || !tree.styleOf) {
    if (/absolute|fixed/.test(style('position'))) return 'apart';
    const items = /^(?:none)?$/.test(style('float')) ? itemsOf(tree, tree.parentOf(node)) : 'row';
    if (items ?? !isInline) return items === 'row' ? 'cell' : 'block';
  }
  if (endsText(tag)) return 'cell';
  return SIDES.some((side) => parseFloat(style(side)) > 0) ? 'spaced' : 'inline';
}

/** What starts a word or a number, and neither goes on with a symbol nor is a power. */
const CAPITALIZED = /^\p{Lu}\p{Ll}{2}/u;
const WORD_OR_NUMBER = /^(?:\p{L}{3}|\d.)/u;

/** Whether an element that touches the one before it is a field of its own, which some style must set apart. */
export function startsField<TreeNode>(tree: Tree<TreeNode>, element: TreeNode): boolean {
  let previous = tree.siblingOf(element, 'before');
  if (previous && markOf(tree, previous) === 'result') previous = tree.siblingOf(previous, 'before');
  if (!previous || tree.tagOf(previous) === undefined || tree.roleOf(previous)) return false;
  const [left, right] = [previous, element].map((one) => tree.attributesOf(one).get('class'));
  const differ = tree.tagOf(previous) !== tree.tagOf(element) || (Boolean(left && right) && left !== right);
  const text = textIn(tree, element);
  return CAPITALIZED.test(text) || (differ && WORD_OR_NUMBER.test(text));
}

export const isBlock = (layout: Layout): boolean => layout === 'block' || layout === 'apart';

/** The nearest block, which may be the node itself. */
export function blockAround<TreeNode>(tree: StyledTree<TreeNode>, node: TreeNode): TreeNode {
  const parent = tree.parentOf(node);
  return parent === undefined || isBlock(layoutOf(tree, node)) ? node : blockAround(tree, parent);
}

/** Whether the line ends in an element's text are shown. */
export function keepsLines<TreeNode>(tree: StyledTree<TreeNode>, element?: TreeNode): boolean {
  if (element === undefined) return false;
  const value = styleOf(tree, element)('white-space');
  if (value) return /pre|break-spaces/.test(value);
  return tree.tagOf(element) === 'pre' || keepsLines(tree, tree.parentOf(element));
}
