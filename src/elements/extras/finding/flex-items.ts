// In a flex box or a grid, a mark would cut one run of text into three items, with no spaces between them.
import { domTree } from '../../dom-tree.js';

export function laysOutItems(start: Element): boolean {
  for (let element: Element | null = start; element; element = element.parentElement) {
    const { display } = getComputedStyle(element);
    if (display !== 'contents') return /flex|grid/.test(display);
  }
  return false;
}

/** Gives a new mark and the text around it one box, as the browser had given the text alone. */
export function keepInOneItem(mark: Element, isMark: (node: Node) => boolean): void {
  const isInRun = (node: Node | null): node is ChildNode =>
    node !== null && (isMark(node) || domTree.tagOf(node) === undefined);
  const run: ChildNode[] = [mark];
  for (let node = mark.previousSibling; isInRun(node); node = node.previousSibling) run.unshift(node);
  for (let node = mark.nextSibling; isInRun(node); node = node.nextSibling) run.push(node);
  const box = mark.ownerDocument.createElement('span');
  // The page's rules for its own spans are not meant for this one.
  box.style.all = 'unset';
  mark.before(box);
  box.append(...run);
}
