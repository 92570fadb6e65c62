import { unwatched } from '../../changes.js';
import { slottablesOf } from '../../drawing/slots.js';
import type { Slotted } from '../../extra.js';
import type { Span } from './align.js';

const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

/** Whether the text of a mark can be cut at an offset: inside an element, such as a `<sup>`, it cannot. */
export function cutsOf(mark: Element): (offset: number) => boolean {
  const elements: Span[] = [];
  let start = 0;
  for (const node of slottablesOf(mark)) {
    const end = start + node.textContent.length;
    if (!isText(node)) elements.push({ start, end });
    start = end;
  }
  return (offset) => !elements.some(({ start, end }) => start < offset && offset < end);
}

/** Cuts the text of a mark into stretches of these lengths, and gives the nodes of each. */
export function cutInto(mark: Element, lengths: readonly number[]): Slotted {
  const rest = slottablesOf(mark);
  const take = (wanted: number): (Element | Text)[] => {
    const nodes = [];
    for (let missing = wanted; missing > 0;) {
      const node = rest.shift()!;
      if (isText(node) && node.length > missing) rest.unshift(node.splitText(missing));
      missing -= node.textContent.length;
      nodes.push(node);
    }
    return nodes;
  };
  return unwatched(() => lengths.map(take));
}
