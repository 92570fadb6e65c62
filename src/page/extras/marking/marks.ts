// Where the mark of a mention goes: around its text, or after it where markup cuts it.
import type { Mention } from '../../../engine/extras/internal.js';
import { holds } from '../../tree.js';
import { layoutOf, startsField, type StyledTree } from './layout.js';
import type { Passage, Span } from './passages.js';

/** Where a `<unit-text>` goes. */
export interface Position<TreeNode> {
  /** Siblings in a row: text nodes, and the elements of powers. A result has one. */
  nodes: TreeNode[];
  /** Offsets in the first and the last text node. With none, it goes after the node, which stays as it is. */
  span?: Span;
}

type Pieces<TreeNode> = Passage<TreeNode>['pieces'];

/** The index of the first piece that ends after an offset. */
function indexAt<TreeNode>(pieces: Pieces<TreeNode>, offset: number): number {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (pieces[middle]!.end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Whether something raised or lowered touches a span. Pasted text has `m <sup>2</sup>` and `s-<sup>1</sup>`. */
function touchesScript<TreeNode>({ text, pieces }: Passage<TreeNode>, { start, end }: Span): boolean {
  const gap = /[ \xa0−–-]*/y;
  gap.lastIndex = end;
  gap.test(text);
  return [start - 1, gap.lastIndex].some((offset) => {
    const piece = offset < 0 ? undefined : pieces[indexAt(pieces, offset)];
    return piece?.kind === 'script' || piece?.kind === 'power';
  });
}

const STRESSING = new Set(['b', 'em', 'i', 'ins', 'mark', 'strong', 'u']);

/** Digits that meet at the edge of an element may be two numbers, such as a step's and its amount. */
function joinsNumbers<TreeNode>(
  tree: StyledTree<TreeNode>,
  text: string,
  covered: Pieces<TreeNode>,
): boolean {
  const texts = covered.filter((piece) => piece.kind === 'text' && piece.text);
  return texts.slice(1).some((right, index) => {
    const left = texts[index]!;
    const isStressed = [left, right].some(({ parent }) => STRESSING.has(tree.tagOf(parent) ?? ''));
    const isFraction = left.end < right.start && /^\d\d?[/⁄]/.test(text.slice(right.start, right.start + 3));
    const meet = left.parent !== right.parent && /\d$/.test(left.text) && /^\d/.test(right.text);
    return meet && !isStressed && !isFraction;
  });
}

/** The pieces of a mention, or nothing if some of it is not to be marked: half of a quantity would be a wrong one. */
export function piecesOf<TreeNode>(
  tree: StyledTree<TreeNode>,
  passage: Passage<TreeNode>,
  mention: Mention,
): Pieces<TreeNode> | undefined {
  const { pieces } = passage;
  const covered = pieces.slice(indexAt(pieces, mention.start), indexAt(pieces, mention.end - 1) + 1);
  const fits = ({ kind, end }: Pieces<TreeNode>[0]): boolean =>
    kind === 'text' || kind === 'edge' || kind === 'result' || (kind === 'power' && end <= mention.end);
  const isWhole = covered[0]?.kind === 'text' && covered.every(fits) && !touchesScript(passage, mention);
  return isWhole && !joinsNumbers(tree, passage.text, covered) ? covered : undefined;
}

/** Nothing where markup cuts the mention. */
export function positionAround<TreeNode>(
  covered: Pieces<TreeNode>,
  { start, end }: Span,
): Position<TreeNode> | undefined {
  const [first, last] = [covered[0]!, covered.at(-1)!];
  if (covered.some(({ kind, parent }) => kind === 'edge' || parent !== first.parent)) return undefined;
  return {
    nodes: [...new Set(covered.filter(({ kind }) => kind !== 'result').map(({ node }) => node))],
    span: { start: first.offset + start - first.start, end: last.offset + end - last.start },
  };
}

export function positionAfter<TreeNode>(
  tree: StyledTree<TreeNode>,
  covered: Pieces<TreeNode>,
  { end }: Span,
): Position<TreeNode> {
  const [first, last] = [covered[0]!, covered.at(-1)!];
  const offset = last.offset + end - last.start;
  let { node } = last;
  if (offset < (tree.textOf(node)?.length ?? 0))
    return { nodes: [node], span: { start: offset, end: offset } };
  // The result is no part of the unit's own link or abbreviation.
  for (
    let parent = tree.parentOf(node)!;
    tree.siblingOf(node, 'after') === undefined;
    parent = tree.parentOf(node)!
  ) {
    if (layoutOf(tree, parent) !== 'inline' || holds(tree, parent, (inner) => inner === first.node)) break;
    const next = tree.siblingOf(parent, 'after');
    if (next && startsField(tree, next)) break;
    node = parent;
  }
  return { nodes: [node] };
}
