// Gives a parsed page the finders that a browser would: those with selectors, and that of our script's tag.
import type { Diagnostic } from '../engine/index.js';
import {
  invalidSelector,
  lineageOf,
  unmatchedSelector,
  type Selection,
} from '../page/extras/marking/selections.js';
import { elementOfScript, looksLikeOurScript, type ScriptElement } from '../page/extras/script-tag.js';
import { createStaticTree, type StaticTree } from '../page/static-tree.js';
import type { Given } from '../page/tree.js';
import { compileSelector } from './selectors.js';

/** A `<units-find>` that a tool adds. With no `for`, it is around the whole tree. */
export type AddedFinder = Given & { for?: string; except?: string };

export interface CheckedSelector<TreeNode> {
  element: TreeNode;
  selector: string;
  state: 'matched' | 'unmatched' | 'invalid';
  diagnostic?: Diagnostic;
}

export interface Finders<TreeNode> {
  tree: StaticTree<TreeNode>;
  selectors: CheckedSelector<TreeNode>[];
  /** The page has a finder of its own. */
  hasFinder: boolean;
  /** What stands for the added one in a lineage. */
  added?: TreeNode;
}

const DIAGNOSTICS = { matched: undefined, unmatched: unmatchedSelector, invalid: invalidSelector };

/** The nodes below one, in the order of the page. */
const descendantsOf = <TreeNode>(
  tree: StaticTree<TreeNode>,
  root: TreeNode,
  enters: (node: TreeNode) => boolean,
  nodes: TreeNode[] = [],
): TreeNode[] => {
  for (const node of tree.childrenOf(root)) {
    nodes.push(node);
    if (enters(node)) descendantsOf(tree, node, enters, nodes);
  }
  return nodes;
};

/** The nodes of the document or the shadow tree that a node is in. */
function nodesBeside<TreeNode>(tree: StaticTree<TreeNode>, node: TreeNode): TreeNode[] {
  let root = node;
  while (tree.tagOf(root) !== undefined) root = tree.parentOf(root)!;
  return descendantsOf(tree, root, (inner) => tree.tagOf(inner) !== undefined);
}

/** `add` is asked once it is known whether the page has a finder. */
export function withFinders<TreeNode extends object>(
  plain: StaticTree<TreeNode>,
  root: TreeNode,
  add: (hasFinder: boolean) => AddedFinder | undefined,
): Finders<TreeNode> {
  const nodes = descendantsOf(plain, root, () => true);
  const scripts = new Map<TreeNode, ScriptElement>();
  for (const node of nodes) {
    const isOurs = plain.tagOf(node) === 'script' && looksLikeOurScript(plain.attributesOf(node));
    const element = isOurs ? elementOfScript(plain.attributesOf(node)) : undefined;
    if (element) scripts.set(node, element);
  }
  const page = createStaticTree<TreeNode>({
    ...plain,
    tagOf: (node) => scripts.get(node)?.tag ?? plain.tagOf(node),
    attributesOf: (node) => scripts.get(node)?.attributes ?? plain.attributesOf(node),
    childrenOf: (node) => (scripts.has(node) ? [] : plain.childrenOf(node)),
  });

  const selectors: CheckedSelector<TreeNode>[] = [];
  /** Nothing for an invalid selector. */
  function select(element: TreeNode, given = ''): Set<TreeNode> | undefined {
    const selector = given.trim();
    if (!selector) return new Set();
    const test = compileSelector(plain, selector);
    const matches = test && new Set(nodesBeside(plain, element).filter(test));
    const state = !matches ? 'invalid' : matches.size > 0 ? 'matched' : 'unmatched';
    selectors.push({ element, selector, state, diagnostic: DIAGNOSTICS[state]?.(selector) });
    return matches;
  }

  const selections: Selection<TreeNode>[] = [];
  function addSelection(finder: TreeNode, taken?: Set<TreeNode>, excepted?: Set<TreeNode>): void {
    if (!taken?.size && excepted?.size === 0) return;
    // What an invalid `except` was to protect is not known.
    selections.push({
      finder,
      isFor: (node) => taken?.has(node) ?? false,
      isExcept: (node) => excepted?.has(node) ?? true,
    });
  }

  const finders = nodes.filter((node) => page.roleOf(node) === 'finder');
  const given = add(finders.length > 0);
  const added = given && ({} as TreeNode);
  if (added)
    addSelection(
      added,
      given.for?.trim() ? select(root, given.for) : new Set([root]),
      select(root, given.except),
    );
  for (const finder of finders) {
    const attributes = page.attributesOf(finder);
    addSelection(finder, select(finder, attributes.get('for')), select(finder, attributes.get('except')));
  }
  for (const [script, { switchAt }] of scripts) select(script, switchAt);

  const tree: StaticTree<TreeNode> = {
    ...page,
    langOf: (node) => (node === added || scripts.has(node) ? undefined : plain.langOf(node)),
    roleOf: (node) => (node === added ? 'finder' : page.roleOf(node)),
    settingsOf: (node) => (node === added ? given : page.settingsOf(node)),
    lineageOf: (node) => lineageOf(tree, selections, node),
  };
  return { tree, selectors, hasFinder: finders.length > 0, added };
}
