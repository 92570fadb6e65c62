/** A place between two characters or two nodes. */
export interface Boundary {
  node: Node;
  offset: number;
}

export interface Ends {
  start: Boundary;
  end: Boundary;
}

/** Safari 17 takes the roots one by one. */
interface Safari17Selection {
  getComposedRanges(...shadowRoots: ShadowRoot[]): StaticRange[];
}

function composedRangesOf(selection: Selection, shadowRoots: ShadowRoot[]): StaticRange[] {
  try {
    return selection.getComposedRanges({ shadowRoots });
  } catch {
    return (selection as unknown as Safari17Selection).getComposedRanges(...shadowRoots);
  }
}

/** A browser that cannot look into shadow roots gives an end in one as before its host, so that is no sure end. */
function plainRangesOf(selection: Selection): Range[] {
  if (selection.rangeCount !== 1) return [];
  const range = selection.getRangeAt(0);
  const next = range.endContainer.childNodes[range.endOffset] as Partial<Element> | undefined;
  return next?.shadowRoot ? [] : [range];
}

/**
 * The ends of the selection. One that lies in another shadow root than these is given as outside its host.
 * Nothing for a selection in several pieces.
 */
export function endsOf(selection: Selection, shadowRoots: ShadowRoot[] = []): Ends | undefined {
  const canLookInside = typeof selection.getComposedRanges === 'function';
  const [range, ...others] = canLookInside
    ? composedRangesOf(selection, shadowRoots)
    : plainRangesOf(selection);
  if (!range || others.length > 0) return undefined;
  return {
    start: { node: range.startContainer, offset: range.startOffset },
    end: { node: range.endContainer, offset: range.endOffset },
  };
}

/** Older browsers have no `direction`. */
export const runsBackward = ({ direction, anchorNode, anchorOffset }: Selection, { end }: Ends): boolean =>
  direction ? direction === 'backward' : anchorNode === end.node && anchorOffset === end.offset;

export function select(selection: Selection, { start, end }: Ends, isBackward = false): void {
  const [anchor, focus] = isBackward ? [end, start] : [start, end];
  selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
}

/** A range follows changes to the tree. Both its ends must be in one tree. */
export function rangeOf(start: Boundary, end = start): Range {
  const range = new Range();
  range.setStart(start.node, start.offset);
  range.setEnd(end.node, end.offset);
  return range;
}
