// The text that stands beside a node in its block.
import { asText } from '../../../engine/internal.js';
import { endsText } from '../../content/blocks.js';
import { readContent } from '../../content/index.js';
import { holds, textIn, type Side, type Tree } from '../../tree.js';

/** What a reader sees on each side of a quantity. Other quantities are in it as they were typed. */
export type Sentence = Record<Side, string>;

/** How many characters a quantity looks each way. The limit keeps a paragraph of any length linear. */
const REACH = 160;

const UNREAD = new Set(['script', 'style', 'template', 'noscript', 'svg', 'rt', 'rp', 'del', 's', 'strike']);

/** Whether a sentence stays inside this parent. One with no tag is a root. */
export function enclosesSentence<TreeNode>(tree: Tree<TreeNode>, parent: TreeNode): boolean {
  const tag = tree.tagOf(parent);
  return tag === undefined || endsText(tag) || tree.parentOf(parent) === undefined;
}

/** A footnote's mark is no text, and the raised letter of `350<sup>o</sup>F` is a degree sign. */
const raisedText = <TreeNode>(tree: Tree<TreeNode>, node: TreeNode): string =>
  holds(tree, node, (inner) => tree.tagOf(inner) === 'a') ? '' : textIn(tree, node).replace(/^o$/, '°');

/** Nothing for an element that is read child by child. */
function textOfWhole<TreeNode>(tree: Tree<TreeNode>, node: TreeNode): string | undefined {
  const tag = tree.tagOf(node);
  if (tag === undefined) return tree.textOf(node) ?? '';
  // The source is the same before and after pre-rendering, and the content is not.
  if (tag === 'unit-text' || tag === 'digit-text' || tree.roleOf(node) === 'quantity') {
    return (asText(tree.givenValueOf(node)) || readContent(tree, node).text).trim();
  }
  if (tag === 'sup') return raisedText(tree, node);
  if (tag === 'br') return ' ';
  return UNREAD.has(tag) ? '' : undefined;
}

/** `first`, which is a child of `parent`, and then what lies further to that side in the block. */
function* nodesFrom<TreeNode>(
  tree: Tree<TreeNode>,
  parent: TreeNode | undefined,
  first: TreeNode | undefined,
  side: Side,
): Generator<TreeNode> {
  let node = first;
  for (; parent !== undefined; parent = tree.parentOf(parent)) {
    for (; node !== undefined; node = tree.siblingOf(node, side)) yield node;
    if (enclosesSentence(tree, parent)) return;
    node = tree.siblingOf(parent, side);
  }
}

/** The texts and quantities within reach of a place, the nearest first. */
export function* piecesFrom<TreeNode>(
  tree: Tree<TreeNode>,
  parent: TreeNode | undefined,
  first: TreeNode | undefined,
  side: Side,
): Generator<{ node: TreeNode; text: string }> {
  let left = REACH;
  for (const outer of nodesFrom(tree, parent, first, side)) {
    const pending = [outer];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (left <= 0 || endsText(tree.tagOf(node))) return;
      const whole = textOfWhole(tree, node);
      const children = whole === undefined ? tree.childrenOf(node) : [];
      // Each costs at least a character, so no more than these can be within reach.
      pending.push(...(side === 'before' ? children.slice(-left) : children.slice(0, left).reverse()));
      if (children.length > 0) continue;
      const spaced = (whole ?? '').replace(/\s+/g, ' ');
      const text = side === 'before' ? spaced.slice(-left) : spaced.slice(0, left);
      left -= Math.max(text.length, 1);
      yield { node, text };
    }
  }
}

export function sentenceAround<TreeNode>(tree: Tree<TreeNode>, node: TreeNode): Sentence {
  const textsOn = (side: Side): string[] =>
    Array.from(piecesFrom(tree, tree.parentOf(node), tree.siblingOf(node, side), side), ({ text }) => text);
  return { before: textsOn('before').reverse().join(''), after: textsOn('after').join('') };
}
