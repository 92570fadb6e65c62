// In a flex box or a grid, a mark would cut one run of text into three items, with no spaces between them.
import { MARK_ATTRIBUTE, markOf } from '../../../page/extras/marking/own.js';
import { domTree } from '../../dom-tree.js';
import { create } from '../../drawing/index.js';
import { moveNodes } from './selection.js';

const isBox = (node: Node | null): node is Element => node !== null && markOf(domTree, node) === 'box';

const isInRun = (node: Node | null): node is ChildNode =>
  node !== null && (domTree.tagOf(node) === undefined || markOf(domTree, node) !== undefined);

/** Gives a mark and the text around it one box, as the browser had given the text alone. */
export function keepInOneItem(mark: Element): void {
  const start = isBox(mark.parentNode) ? mark.parentNode : mark;
  const run: ChildNode[] = [start];
  for (let node = start.previousSibling; isInRun(node); node = node.previousSibling) run.push(node);
  run.reverse();
  for (let node = start.nextSibling; isInRun(node); node = node.nextSibling) run.push(node);
  if (run.length === 1 && start !== mark) return;
  const box = create('span', { [MARK_ATTRIBUTE]: 'box' }) as HTMLElement;
  // The page's rules for its own spans are not meant for this one.
  box.style.all = 'unset';
  moveNodes(mark, () => {
    start.before(box);
    for (const node of run) box.append(...(isBox(node) ? node.childNodes : [node]));
    for (const node of run) if (isBox(node)) node.remove();
  });
}
