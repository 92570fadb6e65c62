// Keeps the marks of every <units-find> up to date, in tasks short enough not to hold up the page.
import { isBlock } from '../../../page/extras/marking/blocks.js';
import { domTree } from '../../dom-tree.js';
import { afterParsing, isBeingParsed } from '../../parsing.js';
import { tree } from '../../scope.js';
import { isOutdated, planMarks } from './marks.js';
import { pause } from './slices.js';

/** All blocks are read before any is changed: asking for a style after each change would be slow. */
const unread = new Set<Element>();
const plans = new Map<Element, Iterator<void>>();
let working: Promise<void> | undefined;
let observer: MutationObserver | undefined;

/** The parser may be in the middle of a quantity here: “5 m” can yet become “5 mg”. */
function isOpen(block: Element): boolean {
  if (!isBeingParsed(block)) return false;
  for (let node: Node | null = block; node; node = node.parentNode) if (node.nextSibling) return false;
  return true;
}

function read(block: Element): void {
  unread.delete(block);
  if (isOpen(block)) afterParsing(block, () => queue(block));
  else if (block.isConnected) plans.set(block, planMarks(block));
}

function changeNext(): void {
  const [block, steps] = plans.entries().next().value!;
  if (!block.isConnected || steps.next().done) plans.delete(block);
  // These are our own.
  observer!.takeRecords();
}

const hasWork = (): boolean => unread.size + plans.size > 0;

async function work(): Promise<void> {
  try {
    while (hasWork()) {
      await pause();
      noteMutations(observer!.takeRecords());
      const [block] = unread;
      if (block) read(block);
      else changeNext();
    }
  } finally {
    // An error in one block does not stop the others.
    working = hasWork() ? work() : undefined;
  }
}

function queue(block: Element): void {
  plans.delete(block);
  unread.add(block);
  working ??= work();
}

function blocksWithin(node: Node): Element[] {
  if (domTree.tagOf(node) === undefined) return [];
  const elements = [node as Element, ...(node as Element).querySelectorAll('*')];
  return elements.filter((element) => isBlock(tree, element));
}

function blockAround(start: Node): Element[] {
  for (let node: Node | null = start; node; node = node.parentNode) {
    if (isBlock(tree, node)) return [node as Element];
  }
  return [];
}

function noteMutations(records: MutationRecord[]): void {
  const blocks = records.flatMap(({ type, target, addedNodes, removedNodes }) => {
    // What was moved out of a <units-find> loses its marks.
    const moved = [...removedNodes].filter(({ isConnected }) => isConnected);
    const subtrees = type === 'attributes' ? [target] : [...addedNodes, ...moved];
    return [...[target, ...moved].flatMap(blockAround), ...subtrees.flatMap(blocksWithin)];
  });
  new Set(blocks).forEach(queue);
}

/** Marks the quantities inside an element, now and as its content changes. */
export function findIn(finder: Element): void {
  observer ??= new MutationObserver(noteMutations);
  observer.observe(finder, { childList: true, characterData: true, subtree: true });
  observer.observe(finder.getRootNode(), {
    attributeFilter: ['contenteditable', 'data-units'],
    subtree: true,
  });
  [...blockAround(finder), ...blocksWithin(finder)].forEach(queue);
}

/** Looks again at the text whose settings have changed. */
export const refreshIn = (finder: Element): void => blocksWithin(finder).filter(isOutdated).forEach(queue);

/** Resolves when every change so far has its marks. */
export async function findingComplete(): Promise<void> {
  noteMutations(observer?.takeRecords() ?? []);
  await working;
}
