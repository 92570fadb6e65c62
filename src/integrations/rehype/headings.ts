// Astro and rehype-slug make a heading's id from its text, which must be the author's until they have.
import type { Nodes } from 'hast';
import type { StaticTree } from '../../page/static-tree.js';

export function headingAround(tree: StaticTree<Nodes>, node: Nodes | undefined): Nodes | undefined {
  return !node || /^h[1-6]$/.test(tree.tagOf(node) ?? '') ? node : headingAround(tree, tree.parentOf(node));
}

export function awaitsId(tree: StaticTree<Nodes>, node: Nodes): boolean {
  const heading = headingAround(tree, node);
  return heading !== undefined && !tree.attributesOf(heading).has('id');
}
