// How much of a quantity is selected. Its text may be in its shadow root, or be its own children, in slots.
import { rangeOf, type Boundary, type Ends } from './selection.js';

/** A reader cannot put the end of a selection beyond these, having come to them. */
const UNREACHABLE = '.copy, [inert], [data-speech]';

/** The text nodes that a reader can select, in the order in which they are drawn. */
function leavesOf(node: Node): Text[] {
  if (node.nodeType === Node.TEXT_NODE) return [node as Text];
  const element = node as Partial<HTMLSlotElement>;
  if (element.matches?.(UNREACHABLE)) return [];
  return (element.assignedNodes?.() ?? [...node.childNodes]).flatMap(leavesOf);
}

export const isInside = (host: Element, { node }: Boundary): boolean =>
  host.contains(node) || host.shadowRoot!.contains(node);

/** A place among the host's children is that of their slot. */
function inShadowRoot(host: Element, boundary: Boundary): Boundary {
  const { node, offset } = boundary;
  if (!host.contains(node)) return boundary;
  const root = host.shadowRoot!;
  if (node === host && offset === 0) return { node: root, offset: 0 };
  const inner = node === host ? host.childNodes[offset - 1]! : node;
  const slot = [...root.querySelectorAll('slot')].find((one) =>
    one.assignedNodes().some((child) => child.contains(inner)),
  );
  return { node: slot ?? root, offset: 0 };
}

/** Whether text is drawn after one place in a quantity and before another. */
function hasTextBetween(host: Element, from: Boundary, to: Boundary): boolean {
  if (from.node.getRootNode() === to.node.getRootNode()) return rangeOf(from, to).toString() !== '';
  return !rangeOf(inShadowRoot(host, from), inShadowRoot(host, to)).collapsed;
}

/** Whether a selection that touches a host holds all that can be selected of it. */
export function holdsAllOf(host: Element, { start, end }: Ends): boolean {
  const leaves = leavesOf(host.shadowRoot!);
  const [first, last] = [leaves[0], leaves.at(-1)];
  if (!first || !last) return true;
  const lacksStart = isInside(host, start) && hasTextBetween(host, { node: first, offset: 0 }, start);
  const lacksEnd = isInside(host, end) && hasTextBetween(host, end, { node: last, offset: last.length });
  return !lacksStart && !lacksEnd;
}
