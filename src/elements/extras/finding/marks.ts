// Puts the marks of one block into the DOM, and takes out those that no longer hold.
import { descendantsOf, isBlock } from '../../../page/extras/marking/blocks.js';
import { marksInBlock, type Mark } from '../../../page/extras/marking/index.js';
import type { Scope } from '../../../page/page.js';
import type { Tree } from '../../../page/tree.js';
import { domTree } from '../../dom-tree.js';
import { create } from '../../drawing/index.js';
import { scopeOf, tree as searchedTree } from '../../scope.js';
import { keepInOneItem, laysOutItems } from './flex-items.js';

/** Those made here, as against the author's. */
const ownMarks = new WeakSet<Node>();
const isOwnMark = (node: Node | null): node is Element => node !== null && ownMarks.has(node);

/** The page as its author gave it, so that what is found never depends on what was found before. */
const unmarkedTree: Tree<Node> = {
  ...searchedTree,
  childrenOf: (node) =>
    domTree.childrenOf(node).flatMap((child) => (isOwnMark(child) ? domTree.childrenOf(child) : child)),
  parentOf: (node) => domTree.parentOf(isOwnMark(node.parentNode) ? node.parentNode : node),
};

const unwrap = (element: Element): void => element.replaceWith(...element.childNodes);

/** The element that already holds just this mark. */
function elementOf({ nodes, start, end }: Mark<Node>): Element | undefined {
  const element = nodes[0]!.parentNode;
  if (!isOwnMark(element)) return undefined;
  const endsWithNode = end >= (domTree.textOf(nodes.at(-1)!)?.length ?? 0);
  const holdsNodes = nodes.length === element.childNodes.length && nodes.at(-1) === element.lastChild;
  return start === 0 && endsWithNode && holdsNodes ? element : undefined;
}

/** Cuts text nodes at the offsets that they had when the block was read. */
function createCutter(): (node: Text, offset: number) => Text {
  const taken = new Map<Text, number>();
  // Unlike `splitText`, it leaves the node its end, where the parser or a script will go on appending.
  return (node, offset) => {
    const length = offset - (taken.get(node) ?? 0);
    const front = node.ownerDocument.createTextNode(node.substringData(0, length));
    if (length > 0) node.before(front);
    node.deleteData(0, length);
    taken.set(node, offset);
    return front;
  };
}

function wrap({ nodes, start, end }: Mark<Node>, cutFront: ReturnType<typeof createCutter>): Element {
  for (const { parentNode } of nodes) if (isOwnMark(parentNode)) unwrap(parentNode);
  const [first, last] = [nodes[0] as Text, nodes.at(-1)!];
  cutFront(first, start);
  const isText = domTree.textOf(last) !== undefined;
  const content = isText ? [...nodes.slice(0, -1), cutFront(last as Text, end)] : nodes;
  const element = create('unit-text', { 'data-units': 'found' });
  ownMarks.add(element);
  (content[0] as Text).before(element);
  element.append(...content);
  return element;
}

/** For each block, the scopes in which its text was read. */
const scopesUsed = new WeakMap<Element, Map<Node, Scope>>();

/** Whether a setting, a language or a word has changed for any text of the block since it was read. */
export const isOutdated = (block: Element): boolean =>
  [...(scopesUsed.get(block) ?? [])].some(([parent, scope]) => scope !== scopeOf(parent as Element));

function findMarks(block: Element): Mark<Node>[] {
  const scopes = new Map<Node, Scope>();
  scopesUsed.set(block, scopes);
  if (block.ownerDocument.designMode === 'on') return [];
  return marksInBlock(unmarkedTree, block, (parent) => {
    if (!scopes.has(parent)) scopes.set(parent, scopeOf(parent as Element));
    return scopes.get(parent)!;
  });
}

const parentOf = ({ nodes }: Mark<Node>): Element => unmarkedTree.parentOf(nodes[0]!) as Element;

/** Reads a block, and gives the steps that bring its marks up to date. They serve only while it stays as it is. */
export function planMarks(block: Element): Iterator<void> {
  const inline = descendantsOf(domTree, block, (node) => !isBlock(searchedTree, node));
  const stale = new Set([...inline].filter(isOwnMark));
  const marks = findMarks(block);
  const containers = new Set([...new Set(marks.map(parentOf))].filter(laysOutItems));

  function* steps(): Generator<void> {
    const cutFront = createCutter();
    for (const mark of marks) {
      const element = elementOf(mark) ?? wrap(mark, cutFront);
      stale.delete(element);
      if (containers.has(element.parentElement!)) keepInOneItem(element, isOwnMark);
      yield;
    }
    stale.forEach(unwrap);
  }
  return steps();
}
