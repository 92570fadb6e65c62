// Cuts the author's text nodes. Unlike `splitText`, it leaves a node its end, where the parser or a script goes on appending.
import { markOf } from '../../../page/extras/marking/own.js';
import { domTree } from '../../dom-tree.js';
import { moveNodes } from './selection.js';

/** What was cut from each node, and what it was left with. */
const cuts = new WeakMap<Node, { front: string; rest: string }>();

/** Moves the first characters of a node into a new one before it. */
export function cutFront(node: Text, length: number): Text {
  const front = node.ownerDocument.createTextNode(node.substringData(0, length));
  if (length === 0) return front;
  moveNodes(node, (points) => {
    node.before(front);
    node.deleteData(0, length);
    for (const point of points.filter((one) => one.node === node)) {
      if (point.offset < length) point.node = front;
      else point.offset -= length;
    }
  });
  cuts.set(node, { front: (cuts.get(node)?.front ?? '') + front.data, rest: node.data });
  return front;
}

/** The words up to the first number. */
const openingOf = (text: string): string | undefined => /^\P{N}*(?=\p{N})/u.exec(text)?.[0];

/** What can follow a quantity at once: the rest of its unit, a space or a stop. */
const GOES_ON = /^(?:\P{Lu}|.{1,2}$)/u;

function isRewritten({ front, rest }: { front: string; rest: string }, text: string): boolean {
  if (rest && text.startsWith(rest)) return false;
  const opening = openingOf(front);
  if (opening !== undefined && openingOf(text) === opening) return openingOf(rest) !== opening;
  return rest === '' && !GOES_ON.test(text);
}

/** A framework that holds a node gives it the whole of its new text. What was cut from the old one then has to go. */
export function dropOutdatedCuts(node: Text): void {
  const cut = cuts.get(node);
  if (!cut || cut.rest === node.data) return;
  if (!isRewritten(cut, node.data)) {
    cut.rest = node.data;
    return;
  }
  cuts.delete(node);
  const pieces: ChildNode[] = [];
  let text = '';
  for (
    let piece = node.previousSibling;
    piece && text.length < cut.front.length;
    piece = piece.previousSibling
  ) {
    if (domTree.textOf(piece) === undefined && !markOf(domTree, piece)) return;
    text = piece.textContent! + text;
    pieces.push(piece);
  }
  if (text === cut.front) for (const piece of pieces) piece.remove();
}
