// Says what `<units-find>` marks, on any tree. It changes nothing itself.
import { findInText } from '../../../engine/extras/internal.js';
import { isBlank } from '../../content/markup.js';
import type { ScopeFinder } from '../../inheritance.js';
import type { Tree } from '../../tree.js';
import { descendantsOf, isBlock } from './blocks.js';
import { runsIn, type Piece, type Run } from './runs.js';
import { isSearched } from './skipped.js';

/** What to put in a `<unit-text>`. */
export interface Mark<TreeNode> {
  /** Siblings in a row: text nodes, and the elements of powers. The first is a text node. */
  nodes: TreeNode[];
  /** An offset in the first node. */
  start: number;
  /** An offset in the last node, if that is a text node. An element is taken whole. */
  end: number;
  /** What the quantity will read there. */
  source: string;
}

interface Span {
  start: number;
  end: number;
}

/** The index of the first piece that ends after an offset. */
function indexAt<TreeNode>(pieces: Piece<TreeNode>[], offset: number): number {
  let [low, high] = [0, pieces.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (pieces[middle]!.end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Whether something raised or lowered touches a span. Pasted text has `m <sup>2</sup>` and `s-<sup>1</sup>`. */
function touchesScript<TreeNode>({ text, pieces }: Run<TreeNode>, { start, end }: Span): boolean {
  const gap = /[\s−–-]*/y;
  gap.lastIndex = end;
  gap.test(text);
  return [start - 1, gap.lastIndex].some((offset) => {
    const piece = offset < 0 ? undefined : pieces[indexAt(pieces, offset)];
    return piece?.kind === 'script' || piece?.kind === 'power';
  });
}

/** Nothing where markup cuts into the quantity: half of one would be a wrong one. */
function markFor<TreeNode>(run: Run<TreeNode>, span: Span): Mark<TreeNode> | undefined {
  const covered = run.pieces.slice(indexAt(run.pieces, span.start), indexAt(run.pieces, span.end - 1) + 1);
  const [first, last] = [covered[0]!, covered.at(-1)!];
  const fits = ({ kind, parent, end }: Piece<TreeNode>): boolean =>
    parent === first.parent && (kind === 'text' || (kind === 'power' && end <= span.end));
  if (first.kind !== 'text' || !covered.every(fits) || touchesScript(run, span)) return undefined;
  return {
    nodes: covered.map(({ node }) => node),
    start: span.start - first.start,
    end: span.end - last.start,
    source: run.text.slice(span.start, span.end),
  };
}

/** A `lang` or a config may stand inside a run. Each scope reads all of it, and keeps what lies in its own part. */
function marksInRun<TreeNode>(run: Run<TreeNode>, findScope: ScopeFinder<TreeNode>): Mark<TreeNode>[] {
  const { text, pieces } = run;
  const scopes = new Set(pieces.filter(({ kind }) => kind === 'text').map(({ parent }) => findScope(parent)));
  return [...scopes]
    .flatMap((scope) =>
      findInText(text, scope.context).filter(
        ({ start }) => findScope(pieces[indexAt(pieces, start)]!.parent) === scope,
      ),
    )
    .sort((a, b) => a.start - b.start)
    .flatMap((span) => markFor(run, span) ?? []);
}

/** The marks of one block, in order, without those of the blocks inside it. */
export function marksInBlock<TreeNode>(
  tree: Tree<TreeNode>,
  block: TreeNode,
  findScope: ScopeFinder<TreeNode>,
): Mark<TreeNode>[] {
  const runs = [...runsIn(tree, block)].filter(({ text }) => !isBlank(text));
  return runs.length > 0 && isSearched(tree, block) ? runs.flatMap((run) => marksInRun(run, findScope)) : [];
}

/** The marks of every `<units-find>` in a tree, block by block. */
export const marksIn = <TreeNode>(
  tree: Tree<TreeNode>,
  root: TreeNode,
  findScope: ScopeFinder<TreeNode>,
): Mark<TreeNode>[] =>
  [root, ...descendantsOf(tree, root)]
    .filter((node) => isBlock(tree, node))
    .flatMap((block) => marksInBlock(tree, block, findScope));
