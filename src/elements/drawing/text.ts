import { classesOf, memoize, type Box, type Piece } from '../../engine/internal.js';
import { create, PARTS } from './create.js';

/** Cloning is quicker than setting attributes, and the clones share them. */
const prototypeOf = memoize((classes): Element => {
  if (PARTS.includes(classes)) return create('span', { part: classes });
  // A <sup> would stay raised in an editor that shows its caret.
  return create('span', { class: classes });
});

function drawBox(box: Box): Element {
  const element = prototypeOf(classesOf(box)).cloneNode() as Element;
  if (box.shown) element.setAttribute('data-shown', box.shown);
  const [first] = box.content;
  // The styles draw a slash.
  if (box.kind === 'slash') element.append(drawBox({ kind: 'unseen', content: box.content }));
  // Most boxes hold only text, and this is the quickest way to give it to them.
  else if (box.content.length === 1 && typeof first === 'string') element.textContent = first;
  else element.append(...drawText(box.content));
  return element;
}

/** A row in the font of the page. */
export const drawText = (row: Piece[]): (Element | string)[] =>
  row.map((piece) => (typeof piece === 'string' ? piece : drawBox(piece)));
