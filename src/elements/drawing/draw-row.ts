import { memoize } from '../../engine/memoize.js';
import { gapClasses } from '../../engine/output/style.js';
import { copiedAround } from '../../engine/output/text.js';
import type { TypesetNode } from '../../engine/typeset/tree.js';
import { create } from './create.js';

export type Content = Element | string;

const UNHEARD = { 'aria-hidden': 'true', translate: 'no' };

// Cloning is quicker than setting attributes, and the clones share them.
const prototypeOf = memoize((name) =>
  create(
    /^su/.test(name) ? name : 'span',
    /^(number|unit)/.test(name)
      ? { part: name, ...UNHEARD }
      : { class: name, ...(/text|break/.test(name) && UNHEARD) },
  ),
);

/** The element that the styles know by `name`. */
export function piece(name: string, ...content: Content[]): HTMLElement {
  const element = prototypeOf(name).cloneNode() as HTMLElement;
  element.append(...content);
  return element;
}

/** `raises` draws even ² and ³ as markup. Neighbouring runs of text share one node, since nodes are what a quantity costs. */
export function drawRow(nodes: readonly TypesetNode[], raises: boolean): Content[] {
  const row: Content[] = [];
  for (const { kind, text = '', shown, size, children } of nodes) {
    if (size) row.push(piece(gapClasses(kind, size), kind === 'group' ? '' : text));
    else if (children) row.push(piece(kind, ...drawRow(children, raises)));
    else if (kind === 'break' || kind === 'point' || kind === 'copy') row.push(piece(kind, text));
    else if (!shown || (kind === 'sup' && !raises)) {
      if (text) row.push(typeof row.at(-1) === 'string' ? (row.pop() as string) + text : text);
    } else if (kind === 'sup' || kind === 'sub') {
      const [open, close] = copiedAround(text, shown);
      row.push(piece('unseen', open), piece(kind, shown));
      if (close) row.push(piece('unseen', close));
    } else {
      const blank = piece(kind, piece('unseen', text));
      blank.setAttribute('data-shown', shown);
      row.push(blank);
    }
  }
  return row;
}
