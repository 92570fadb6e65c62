// Where quantities are looked for.
import type { Tree } from '../../tree.js';
import { markOf } from './own.js';

const SKIPPED_TAGS = new Set([
  // Code, and text that is not read as HTML
  ...['code', 'kbd', 'pre', 'samp', 'tt', 'var', 'listing', 'plaintext', 'xmp'],
  ...['script', 'style', 'title', 'iframe', 'noembed', 'noframes', 'noscript', 'rp', 'rt'],
  // Form fields
  ...['datalist', 'optgroup', 'option', 'output', 'select', 'textarea'],
  // Pictures and formulas
  ...['svg', 'math', 'mjx-container'],
]);

/** Formulas in TeX, before or after a script has drawn them. */
const FORMULA_CLASS = /(?:^|\s)(?:math|katex|arithmatex)(?:\s|$)/;

/** Whether all that is inside this element is left alone. */
function isSkipped<TreeNode>(tree: Tree<TreeNode>, node: TreeNode): boolean {
  const tag = tree.tagOf(node);
  if (tag === undefined) return false;
  if (SKIPPED_TAGS.has(tag)) return true;
  if (tree.roleOf(node) === 'quantity') return markOf(tree, node) !== 'found';
  const attributes = tree.attributesOf(node);
  const valueOf = (name: string): string | undefined => attributes.get(name)?.trim().toLowerCase();
  // An editor would save the marks.
  const isEditable = (valueOf('contenteditable') ?? 'false') !== 'false';
  return isEditable || valueOf('data-units') === 'skip' || FORMULA_CLASS.test(valueOf('class') ?? '');
}

/** Whether a node is inside a `<units-find>` of its own tree, or counts as being so. */
function isInFinder<TreeNode>(tree: Tree<TreeNode>, node: TreeNode | undefined): boolean {
  // A shadow tree belongs to its component. It starts at a root that has a parent.
  const decides = (one: TreeNode): boolean =>
    tree.roleOf(one) === 'finder' || (tree.tagOf(one) === undefined && tree.parentOf(one) !== undefined);
  for (; node && !decides(node); node = tree.parentOf(node)) {
    const lineage = tree.lineageOf?.(node);
    if (!lineage) continue;
    node = lineage.findLast(decides);
    break;
  }
  return node !== undefined && tree.roleOf(node) === 'finder';
}

export function isSearched<TreeNode>(tree: Tree<TreeNode>, start: TreeNode): boolean {
  for (let node: TreeNode | undefined = start; node; node = tree.parentOf(node)) {
    if (isSkipped(tree, node)) return false;
  }
  return isInFinder(tree, start);
}

/** Whether a finder's text starts at this element: it is one, or is the outermost that a `for` matches. */
export const isEntrance = <TreeNode>(tree: Tree<TreeNode>, element: TreeNode): boolean =>
  tree.roleOf(element) === 'finder' ||
  (tree.lineageOf?.(element) !== undefined &&
    isInFinder(tree, element) &&
    !isInFinder(tree, tree.parentOf(element)));

/** Whether an element of a searched text is left alone. */
export const isLeftAlone = <TreeNode>(tree: Tree<TreeNode>, element: TreeNode): boolean =>
  isSkipped(tree, element) || (tree.lineageOf?.(element) !== undefined && !isInFinder(tree, element));
