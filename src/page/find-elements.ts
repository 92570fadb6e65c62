import type { Diagnostic } from '../engine/core.js';
import { diagnose } from '../engine/internal.js';
import { unclosedTag } from './content/swallowed.js';
import { attributeMeantBy, tagMeantBy } from './misspellings.js';
import { isOurTag, type StaticTree } from './static-tree.js';

export interface Found<TreeNode> {
  element: TreeNode;
  /** Whether a browser would make an element of ours of it. */
  works: boolean;
  /** What is wrong with its place or its tags. */
  diagnostics: Diagnostic[];
}

/** In these, the parser makes custom elements only inside the tags listed. */
const HTML_INSIDE = new Map([
  ['svg', ['foreignObject', 'desc', 'title']],
  ['math', ['mtext', 'mi', 'mn', 'mo', 'ms']],
]);

const problem = (code: Diagnostic['code'], cause: string, cure: string): Diagnostic =>
  diagnose(code, { cause, cures: [cure] });

function checkEnding<TreeNode>(tree: StaticTree<TreeNode>, element: TreeNode, tag: string): Diagnostic[] {
  const ending = tree.endingOf(element);
  if (ending === 'end-tag') return [];
  const parent = tree.parentOf(element);
  const isInParagraph = parent !== undefined && tree.tagOf(parent) === 'p';
  const role = tree.roleOf(element);
  if ((role !== 'config' && role !== 'finder') || ending === 'slash' || !isInParagraph)
    return [unclosedTag(tag)];
  const cause = `<${tag}> is cut short by the end of its paragraph`;
  return [problem('unclosed-tag', cause, 'put it in a <div>, and close it there')];
}

function checkAttributes<TreeNode>(tree: StaticTree<TreeNode>, element: TreeNode): Diagnostic[] {
  if (!tree.roleOf(element) && tree.tagOf(element) !== 'units-rule') return [];
  return [...tree.attributesOf(element).keys()].flatMap((name) => {
    const meant = attributeMeantBy(name);
    return meant ? [problem('invalid-setting', `“${name}” is not an attribute`, `write ${meant}`)] : [];
  });
}

/** Our elements, and those that were meant to be, in the order of the page. */
export function findElements<TreeNode>(tree: StaticTree<TreeNode>, root: TreeNode): Found<TreeNode>[] {
  const found: Found<TreeNode>[] = [];

  /** `foreign` is the `svg` or `math` that the node is in. */
  function visit(node: TreeNode, foreign?: string): void {
    const tag = tree.tagOf(node) ?? '';
    const islands = HTML_INSIDE.get(foreign ?? '');
    if (isOurTag(tag)) {
      const diagnostics = islands
        ? [problem('markup', `<${tag}> does not work in <${foreign}>`, `put it in <${islands[0]}>`)]
        : [...checkEnding(tree, node, tag), ...checkAttributes(tree, node)];
      found.push({ element: node, works: !islands, diagnostics });
    }
    const meant = tagMeantBy(tag);
    if (meant) {
      const diagnostics = [problem('markup', `<${tag}> does nothing`, `write <${meant}>`)];
      found.push({ element: node, works: false, diagnostics });
    }
    const outer = islands?.includes(tag) ? undefined : foreign;
    for (const child of tree.childrenOf(node)) visit(child, HTML_INSIDE.has(tag) ? tag : outer);
  }

  visit(root);
  return found;
}
