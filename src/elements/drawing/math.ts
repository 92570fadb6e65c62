import {
  classesOf,
  copyOf,
  mathOf,
  type MathNode,
  type NodeKind,
  type TypesetNode,
} from '../../engine/internal.js';
import { create, createMath, PARTS } from './create.js';

/** This MathML is only seen, and Firefox would widen a gap beside an invisible operator. */
const UNDRAWN: NodeKind[] = ['copy', 'implied'];

function drawNode(node: MathNode): Element {
  const { tag, attributes, content, kind } = node;
  const children = typeof content === 'string' ? [content] : content.map(drawNode);
  const element = createMath(tag, attributes, ...children);
  if (kind && PARTS.includes(kind)) element.setAttribute('part', kind);
  else if (kind) element.setAttribute('class', classesOf(node));
  return element;
}

/** Selected MathML would copy without its powers, so unseen text beside it is copied instead. */
export function drawMath(tree: readonly TypesetNode[], isInFormula: boolean): Element[] {
  const math = createMath(
    'math',
    isInFormula ? { class: 'inner' } : {},
    ...mathOf(tree, UNDRAWN).map(drawNode),
  );
  return [create('span', { inert: '' }, math), create('span', { class: 'copy' }, copyOf(tree))];
}
