// What the classic editor's buttons do to the text.
import type { Editor } from './classic-api.js';
import { LEFT_CLASS, QUANTITIES } from './site.js';

const FORMAT = 'unit_text';
const LEFT_FORMAT = 'unit_text_left';

export const LEFT = `span.${LEFT_CLASS}`;

/** TinyMCE's own, where nobody has set any. */
const DEFAULT_BOUNDARIES = 'a[href], code';

export function prepareMarking(editor: Editor): void {
  const { settings } = editor;
  // Lets the arrow keys leave a quantity at the end of a line.
  settings.inline_boundaries_selector = `${settings.inline_boundaries_selector ?? DEFAULT_BOUNDARIES}, ${QUANTITIES}`;
  editor.on('PreInit', () => {
    editor.formatter.register(FORMAT, { inline: 'unit-text' });
    const attributes = { 'data-units': 'skip' };
    editor.formatter.register(LEFT_FORMAT, { inline: 'span', classes: LEFT_CLASS, attributes });
  });
}

/** Keeps the selection from being found, and unmarks the quantities that it touches. Or it undoes the first. */
export function toggleLeft(editor: Editor): void {
  const { dom, formatter, selection } = editor;
  const left = selection.getNode().closest(LEFT);
  const range = selection.getRng();
  const touched = [...editor.getBody().querySelectorAll('unit-text')].filter((one) =>
    range.intersectsNode(one),
  );
  const bookmark = selection.getBookmark();
  for (const element of left ? [left] : touched) dom.remove(element, true);
  selection.moveToBookmark(bookmark);
  if (!left) formatter.apply(LEFT_FORMAT);
}

export function toggleQuantity(editor: Editor): void {
  const { dom, formatter, selection } = editor;
  const range = selection.getRng();
  const quantity = selection.getNode().closest(QUANTITIES);
  const blockOf = (node: Node): Node | null => dom.getParent(node, (parent) => dom.isBlock(parent));

  // At its end the button ends the quantity, as it would end bold.
  if (quantity && isAtEnd(range, quantity)) formatter.remove(FORMAT);
  // Elsewhere it unmarks all of it, since what was left would be another quantity.
  else if (quantity) dom.remove(quantity, true);
  else if (range.collapsed || blockOf(range.startContainer) !== blockOf(range.endContainer)) {
    formatter.apply(FORMAT);
  } else markAsOne(editor, range);
}

function isAtEnd(caret: Range, quantity: Element): boolean {
  const rest = caret.cloneRange();
  rest.setEndAfter(quantity);
  return caret.collapsed && rest.toString().trim() === '';
}

/** TinyMCE's formatter would make two quantities of a selection that starts inside bold and ends outside it. */
function markAsOne(editor: Editor, range: Range): void {
  const quantityAt = (node: Node): Element | null | undefined => node.parentElement?.closest(QUANTITIES);
  const first = quantityAt(range.startContainer);
  const last = quantityAt(range.endContainer);
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);

  const quantity = editor.getBody().ownerDocument.createElement('unit-text');
  quantity.append(range.extractContents());
  for (const inner of quantity.querySelectorAll(QUANTITIES)) inner.replaceWith(...inner.childNodes);
  range.insertNode(quantity);
  range.selectNodeContents(quantity);
  editor.selection.setRng(range);
}
