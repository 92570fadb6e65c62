// A browser drops the end of a selection from a text that is moved or shortened. This puts it back.

interface Point {
  node: Node;
  offset: number;
}

/** Asking for the selection lays out the page, so its live range is kept. It is `null` where there is none. */
let range: Range | null | undefined;

export function forgetSelection(): void {
  range = undefined;
}

export function findSelection(owner: Document): void {
  if (range !== undefined) return;
  owner.addEventListener('selectionchange', forgetSelection);
  const selection = owner.getSelection();
  range = selection?.rangeCount ? selection.getRangeAt(0) : null;
}

/** `change` may correct the points, where it gives their text to another node. */
export function moveNodes(change: (points: Point[]) => void): void {
  if (!range) return change([]);
  const start = { node: range.startContainer, offset: range.startOffset };
  const end = { node: range.endContainer, offset: range.endOffset };
  change([start, end]);
  const isLost = ({ node, offset }: Point, now: Node, at: number): boolean =>
    node.nodeType === Node.TEXT_NODE && node.isConnected && (node !== now || offset !== at);
  if (isLost(start, range.startContainer, range.startOffset)) range.setStart(start.node, start.offset);
  if (isLost(end, range.endContainer, range.endOffset)) range.setEnd(end.node, end.offset);
}
