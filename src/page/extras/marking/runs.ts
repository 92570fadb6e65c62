// The text of a block as a reader meets it, whatever inline markup it passes through.
import { asText } from '../../../engine/internal.js';
import { markupOf, readContent, tagByLooks } from '../../content/index.js';
import { textIn, type Tree } from '../../tree.js';
import { descendantsOf, isBlock } from './blocks.js';
import { readScript, type Script } from './scripts.js';
import { isSkipped } from './skipped.js';

/** What one node adds to a run. Only `text` and `power` can lie in a mark. */
export interface Piece<TreeNode> {
  node: TreeNode;
  parent: TreeNode;
  kind: 'text' | Script['kind'];
  start: number;
  end: number;
}

/** The inline content between two blocks. */
export interface Run<TreeNode> {
  text: string;
  pieces: Piece<TreeNode>[];
}

interface Part {
  kind: Piece<unknown>['kind'];
  text: string;
}

const standIn = (tags: string[], text: string): [string, string][] => tags.map((tag) => [tag, text]);

/** For elements whose text is not what stands in the line. */
const STAND_INS = new Map([
  ...standIn(['br'], '\n'),
  ...standIn(['img', 'input', 'select', 'svg', 'textarea'], ' '),
  ...standIn(['noscript', 'rp', 'rt', 'script', 'style', 'template'], ''),
]);

const MAY_BE_SCRIPT = ['sup', 'sub', 'a'];

/** How many characters tell what a script follows. */
const LOOKBACK = 8;

/** Nothing for an element that is read child by child. */
function readWhole<TreeNode>(tree: Tree<TreeNode>, node: TreeNode, before: string): Part | undefined {
  const tag = tagByLooks(tree, node);
  if (tag === undefined) {
    const text = tree.textOf(node);
    return text === undefined ? { kind: 'context', text: '' } : { kind: 'text', text };
  }
  if (STAND_INS.has(tag)) return { kind: 'context', text: STAND_INS.get(tag)! };
  // Its source is the same before and after pre-rendering, so a second pass finds nothing new.
  if (tree.roleOf(node) === 'quantity') {
    return { kind: 'context', text: asText(tree.givenValueOf(node)) || readContent(tree, node).text };
  }
  if (isSkipped(tree, node)) return { kind: 'context', text: textIn(tree, node) };
  return MAY_BE_SCRIPT.includes(tag)
    ? readScript(markupOf(tree, node, { tag, before, after: '' }))
    : undefined;
}

/** The runs of a block, without those of the blocks inside it. */
export function* runsIn<TreeNode>(tree: Tree<TreeNode>, block: TreeNode): Generator<Run<TreeNode>> {
  let run: Run<TreeNode> = { text: '', pieces: [] };
  let before = '';
  let entered: TreeNode | undefined;
  for (const node of descendantsOf(tree, block, (inner) => inner === entered)) {
    if (isBlock(tree, node)) {
      yield run;
      run = { text: '', pieces: [] };
      before = '';
      continue;
    }
    const whole = readWhole(tree, node, before);
    if (!whole) entered = node;
    const { kind, text } = whole ?? { kind: 'context', text: '' };
    if (kind === 'text' && text === '') continue;
    const start = run.text.length;
    run.pieces.push({ node, parent: tree.parentOf(node)!, kind, start, end: start + text.length });
    run.text += text;
    before = (before + text).slice(-LOOKBACK);
  }
  yield run;
}
