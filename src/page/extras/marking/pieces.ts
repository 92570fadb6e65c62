// The text of a block as a browser renders it, whatever inline markup it passes through.
import { asText } from '../../../engine/internal.js';
import { markupOf, readContent, tagByLooks } from '../../content/index.js';
import { holds, textIn, type Tree } from '../../tree.js';
import { isBlock, keepsLines, layoutOf, startsField, type StyledTree } from './layout.js';
import { markOf } from './own.js';
import { isInFraction, readScript } from './scripts.js';
import { isLeftAlone } from './searched.js';

/** What a node, or a stretch of a text node, adds to the text. */
export interface Piece<TreeNode> {
  node: TreeNode;
  /**
   * A quantity is made of `text` and `power`, and may run over an `edge` of markup or a `result`. It has no part in a
   * `script`, in a hand-marked `quantity` or in mere `context`.
   */
  kind: 'text' | 'power' | 'edge' | 'result' | 'script' | 'quantity' | 'context';
  text: string;
  /** Where it starts in a text node. */
  offset: number;
  /** As the author had it, without our marks. */
  parent: TreeNode;
  /** The mark that is around it. */
  mark?: TreeNode;
}

/** What stands between the edges of two blocks or cells. */
export interface Stretch<TreeNode> {
  pieces: Piece<TreeNode>[];
  /** The cell that it is in, or else the block. */
  holder: TreeNode;
}

export interface BlockText<TreeNode> {
  /** The stretches of a row stand side by side. */
  rows: Stretch<TreeNode>[][];
  /** The blocks directly inside, which have texts of their own. */
  inner: TreeNode[];
  /** Our marks and boxes. */
  own: TreeNode[];
}

interface Place<TreeNode> extends Pick<Piece<TreeNode>, 'parent' | 'mark'> {
  holder: TreeNode;
  isSearched: boolean;
}

/** These stand in the line, with no text to read. */
const OBJECTS = new Set(['audio', 'canvas', 'iframe', 'img', 'input', 'select', 'svg', 'textarea', 'video']);
const MAY_BE_SCRIPT = ['sup', 'sub', 'a'];

/** How many characters tell what a script follows. */
const LOOKBACK = 8;

/** White space that is not shown as it is typed. */
const GAP = /([ \t\n\f\r]{2,}|[\t\n\f\r]|^ )/;

/** It is the same before and after pre-rendering, and the content is not. */
export const typedSourceOf = <TreeNode>(tree: Tree<TreeNode>, quantity: TreeNode): string =>
  (asText(tree.givenValueOf(quantity)) || readContent(tree, quantity).text)
    .replace(/[ \t\n\f\r]+/g, ' ')
    .trim();

export function readBlock<TreeNode>(
  tree: StyledTree<TreeNode>,
  block: TreeNode,
  isSearched: boolean,
): BlockText<TreeNode> {
  const read: BlockText<TreeNode> = { rows: [[]], inner: [], own: [] };
  let stretch: Stretch<TreeNode> | undefined;
  let before = '';

  function add(
    node: TreeNode,
    place: Place<TreeNode>,
    kind: Piece<TreeNode>['kind'],
    text = '',
    offset = 0,
  ): void {
    if (!stretch) read.rows.at(-1)!.push((stretch = { pieces: [], holder: place.holder }));
    stretch.pieces.push({ node, kind, text, offset, parent: place.parent, mark: place.mark });
    before = (before + text).slice(-LOOKBACK);
  }

  function endStretch(): void {
    stretch = undefined;
    before = '';
  }

  const space = (): string => (/(?:^|[ \n])$/.test(before) ? '' : ' ');

  function readText(node: TreeNode, place: Place<TreeNode>, text: string): void {
    const hasLines = text.includes('\n') && keepsLines(tree, place.parent);
    let offset = 0;
    text.split(GAP).forEach((typed, index) => {
      const shown = index % 2 === 0 ? typed : hasLines && typed.includes('\n') ? '\n' : space();
      if (typed) add(node, place, place.isSearched ? 'text' : 'context', shown, offset);
      offset += typed.length;
    });
  }

  /** Reads an element that is not read child by child, if it is one. */
  function readWhole(node: TreeNode, place: Place<TreeNode>, tag: string): boolean {
    const script =
      MAY_BE_SCRIPT.includes(tag) &&
      !isInFraction(tree, node) &&
      readScript(markupOf(tree, node, { tag, before, after: '' }));
    if (script) add(node, place, place.isSearched ? script.kind : 'context', script.text);
    else if (tag === 'br') add(node, place, 'context', '\n');
    else if (OBJECTS.has(tag)) add(node, place, 'context', space());
    else if (tag === 'unit-text') add(node, place, 'quantity', typedSourceOf(tree, node));
    else if (tag === 'digit-text') add(node, place, 'context', typedSourceOf(tree, node));
    else return false;
    return true;
  }

  function readElement(node: TreeNode, outer: Place<TreeNode>): void {
    const layout = layoutOf(tree, node);
    if (isBlock(layout)) {
      read.inner.push(node);
      if (layout === 'apart') return add(node, outer, 'edge');
      if (read.rows.at(-1)!.length > 0) read.rows.push([]);
      return endStretch();
    }
    const place = { ...outer, parent: node, isSearched: outer.isSearched && !isLeftAlone(tree, node) };
    if (layout === 'cell') {
      endStretch();
      readChildren(node, { ...place, holder: node });
      return endStretch();
    }
    const isNumerator = tree.tagOf(node) === 'sup' && isInFraction(tree, node);
    const isField = /\p{L}$/u.test(before) && startsField(tree, node);
    add(node, outer, 'edge', layout === 'spaced' || isNumerator || isField ? space() : '');
    // Code and formulas have many elements, and no layout that matters here.
    const isOpaque =
      outer.isSearched && !place.isSearched && !holds(tree, node, (one) => tree.roleOf(one) !== undefined);
    if (isOpaque) readText(node, place, textIn(tree, node));
    else readChildren(node, place);
    if (layout === 'spaced') add(node, outer, 'edge', space());
  }

  function readChildren(parent: TreeNode, place: Place<TreeNode>): void {
    for (const node of tree.childrenOf(parent)) {
      const text = tree.textOf(node);
      const kind = markOf(tree, node);
      if (kind) read.own.push(node);
      if (text !== undefined) readText(node, place, text);
      else if (kind === 'result') add(node, place, 'result');
      else if (kind) readChildren(node, kind === 'found' ? { ...place, mark: node } : place);
      else if (!readWhole(node, place, tagByLooks(tree, node) ?? '')) readElement(node, place);
    }
  }

  readChildren(block, { parent: block, holder: block, isSearched });
  return read;
}
