import { buildMath } from '../engine/output/math-tree.js';
import { styleOf } from '../engine/output/style.js';
import { copyOf, toSpeech } from '../engine/output/text.js';
import type { TypesetResult } from '../engine/pipeline.js';
import type { TypesetNode } from '../engine/typeset/tree.js';
import { create } from './create.js';

const span = (className: string, ...children: (Node | string)[]): HTMLElement =>
  create('span', { class: className }, ...children);

/** Selecting MathML or stacked rows would copy them wrongly, so unseen text beside them is copied instead. */
const withCopy = (drawing: HTMLElement, nodes: readonly TypesetNode[]): HTMLElement => {
  drawing.setAttribute('inert', '');
  return create('span', { 'aria-hidden': 'true' }, drawing, span('copy', copyOf(nodes)));
};

function drawNode(node: TypesetNode): HTMLElement | string {
  const { kind, text = '', shown, size, children } = node;
  if (kind === 'number' || kind === 'unit')
    return drawInto(create('span', { part: kind, 'aria-hidden': 'true' }), children!);
  if (size) return create('span', { class: kind, 'data-gap': `${size}` }, kind === 'group' ? '' : text);
  if (shown)
    return create(
      /^su/.test(kind) ? kind : 'span',
      { class: kind, 'data-shown': shown },
      text && span('copy', text),
    );
  if (kind === 'break' || kind === 'point') return span(kind, text);
  if (!children) return text;
  return withCopy(span(kind, ...children.slice(0, 2).map((row) => drawInto(span('row'), row.children!))), [
    node,
  ]);
}

/** Neighbouring runs of text share one node, since nodes are what a quantity costs. */
function drawInto(parent: HTMLElement, nodes: readonly TypesetNode[], isRoot?: boolean): HTMLElement {
  let run = '';
  const flush = (): void => {
    if (run) parent.append(isRoot ? create('span', { 'aria-hidden': 'true' }, run) : run);
    run = '';
  };
  for (const node of nodes) {
    const drawn = drawNode(node);
    if (typeof drawn === 'string') run += drawn;
    else {
      flush();
      parent.append(drawn);
    }
  }
  flush();
  return parent;
}

/** The drawing of a result. Screen readers get its speech from generated content, and not the drawing itself. */
export function draw(result: TypesetResult): HTMLElement {
  const { tree, settings } = result;
  const speech = toSpeech(result);
  const root = create('span', { class: 'root', translate: 'no', 'data-speech': speech });
  if (settings.color ?? settings.font) root.style.cssText = styleOf(settings);
  if (settings.alternative !== 'mathematics') return drawInto(root, tree, true);
  root.append(
    withCopy(
      span(
        '',
        create(
          'math',
          {},
          ...buildMath<Element>(tree, (tag, attributes, content, text = '') =>
            create(tag, attributes, ...content, text),
          ),
        ),
      ),
      tree,
    ),
  );
  return root;
}
