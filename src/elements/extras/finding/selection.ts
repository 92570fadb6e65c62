// A browser drops the end of a selection from a text that is moved or shortened. This puts it back.

interface Point {
  node: Node;
  offset: number;
}

/** Asking for the selection lays out the page, so its live range is kept. It is `null` where there is none. */
let known: { selection: Selection; range: Range; isBackward: boolean } | null | undefined;

export function forgetSelection(): void {
  known = undefined;
}

function findSelection(owner: Document): void {
  if (known !== undefined) return;
  owner.addEventListener('selectionchange', forgetSelection);
  const selection = owner.getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : null;
  const isBackward =
    selection?.anchorNode === range?.endContainer && selection?.anchorOffset === range?.endOffset;
  known = range && { selection: selection!, range, isBackward };
}

const pointsOf = (range: Range): Point[] => [
  { node: range.startContainer, offset: range.startOffset },
  { node: range.endContainer, offset: range.endOffset },
];

/** `change` may correct the points, where it gives their text to another node. */
export function moveNodes({ ownerDocument }: Element | Text, change: (points: Point[]) => void): void {
  findSelection(ownerDocument);
  if (!known) return change([]);
  const { selection, range, isBackward } = known;
  const wanted = pointsOf(range);
  change(wanted);
  const left = pointsOf(range);
  const points = wanted.map((point, index) => {
    const isInText = point.node.nodeType === Node.TEXT_NODE && point.node.isConnected;
    const isLost = point.node !== left[index]!.node || point.offset !== left[index]!.offset;
    return isInText && isLost ? point : left[index]!;
  });
  if (points.every((point, index) => point === left[index])) return;
  const [anchor, focus] = (isBackward ? points.reverse() : points) as [Point, Point];
  selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  known = selection.rangeCount > 0 ? { ...known, range: selection.getRangeAt(0) } : null;
}
