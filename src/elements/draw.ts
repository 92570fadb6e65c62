import { memoize } from '../engine/memoize.js';
import { buildMath } from '../engine/output/math-tree.js';
import { styleOf } from '../engine/output/style.js';
import { copyOf, raisesByMarkup, toSpeech } from '../engine/output/text.js';
import type { TypesetResult } from '../engine/pipeline.js';
import type { TypesetNode } from '../engine/typeset/tree.js';
import { create } from './create.js';

// Cloning is quicker than setting attributes, and the clones share them.
const prototypeOf = memoize((name) =>
  create(
    /^su/.test(name) ? name : 'span',
    /^(?:number|unit)$/.test(name)
      ? { part: name, 'aria-hidden': 'true', translate: 'no' }
      : { class: name, ...(/text|break/.test(name) && { 'aria-hidden': 'true', translate: 'no' }) },
  ),
);

function piece(name: string, ...content: (Node | string)[]): HTMLElement {
  const element = prototypeOf(name).cloneNode() as HTMLElement;
  element.append(...content);
  return element;
}

/** Selecting MathML or stacked rows would copy them wrongly, so unseen text beside them is copied instead. */
const withCopy = (drawing: Element, nodes: readonly TypesetNode[]): Element =>
  piece('text', drawing, piece('copy', copyOf(nodes)));

/** Neighbouring runs of text share one node, since nodes are what a quantity costs. */
function drawRow(nodes: readonly TypesetNode[], raises: boolean): (Element | string)[] {
  const row: (Element | string)[] = [];
  for (const node of nodes) {
    const { kind, text = '', shown = '', size, children } = node;
    if (size) row.push(piece(`gap ${kind} size${size}`, kind === 'group' ? '' : text));
    else if (kind === 'break' || kind === 'point') row.push(piece(kind, text));
    else if (children && !text) row.push(piece(kind, ...drawRow(children, raises)));
    else if (children) row.push(withCopy(piece(kind, ...drawRow(children.slice(0, 2), raises)), [node]));
    else if (/blank|raised/.test(kind)) {
      const blank = piece(kind, piece('unseen', text));
      blank.dataset.shown = shown;
      row.push(blank);
    } else if (shown && (raises || kind === 'sub')) {
      // Copied as text, 10<sup>3</sup> would become 103.
      const [open, close] = text.includes(shown) ? text.split(shown) : [/\d/.test(shown) ? '^' : ''];
      row.push(piece('unseen', open!), piece(kind, shown));
      if (close) row.push(piece('unseen', close));
    } else if (typeof row.at(-1) === 'string') row.push((row.pop() as string) + text);
    else if (text) row.push(text);
  }
  return row;
}

const drawMath = (tree: readonly TypesetNode[]): Element =>
  create(
    'span',
    { inert: '' },
    create(
      'math',
      {},
      ...buildMath<Element>(tree, (tag, attributes, content, text = '') =>
        create(tag, attributes, ...content, text),
      ),
    ),
  );

/** The drawing of a result. Screen readers get its speech from generated content, and not the drawing itself. */
export function draw(result: TypesetResult): Element[] {
  const { tree, settings } = result;
  const row =
    settings.alternative === 'mathematics'
      ? [withCopy(drawMath(tree), tree)]
      : drawRow(tree, raisesByMarkup(tree)).map((item) =>
          typeof item === 'string' ? piece('text', item) : item,
        );
  // The gap before the unit can carry the speech, which saves a node.
  let speaker = row.find(({ className }) => className.includes('space'));
  if (!speaker) row.push((speaker = piece('speech')));
  speaker.setAttribute('data-speech', toSpeech(result));
  if (!(settings.color ?? settings.font ?? settings.columns)) return row;
  const wrapper = piece('', ...row);
  wrapper.style.cssText = styleOf(settings);
  return [wrapper];
}
