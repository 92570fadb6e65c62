// Keeps marks up to date, in tasks short enough not to hold up the page.
import type { ReactiveElement } from 'lit';
import { extras } from '../../extra.js';
import { isBeingParsed } from '../../parsing.js';
import { isOutdated, planMarks, type Plan } from './marks.js';
import { readingsWithin, TextWatcher } from './mutations.js';
import { proseAround, proseOf, readings, type LiveProse } from './readings.js';
import { forgetSelection } from './selection.js';
import { pause } from './slices.js';

/** In milliseconds: how soon a block that the parser is still in is tried again. */
const PARSER_WAIT = 30;

/** All blocks are read before any is changed: asking for a style after each change would be slow. */
const unread = new Set<LiveProse>();
const plans = new Map<LiveProse, Plan['steps']>();
const waiting = new Set<LiveProse>();
let working: Promise<void> | undefined;

export const watcher = new TextWatcher((prose) => {
  prose.isRead = false;
  queue(prose);
});

/** The parser may be in the middle of a quantity here: “5 m” can yet become “5 mg”. */
export function isOpen(block: Node): boolean {
  if (!block.ownerDocument || !isBeingParsed(block as Element)) return false;
  // The finder of the script's tag may follow the body.
  for (let node: Node | null = block; node && node !== block.ownerDocument.body; node = node.parentNode) {
    if (node.nextSibling) return false;
  }
  return true;
}

function retryWaiting(): void {
  waiting.forEach(queue);
  waiting.clear();
}

function reviewQuantities(prose: LiveProse): void {
  for (const quantity of prose.places.keys()) extras.prose?.settle(quantity as ReactiveElement);
}

/** Marks wait, but what the author has marked follows its sentence as that arrives. */
function waitForParser(prose: LiveProse): void {
  reviewQuantities(prose);
  if (waiting.size === 0) setTimeout(retryWaiting, PARSER_WAIT);
  waiting.add(prose);
}

function read(prose: LiveProse): void {
  unread.delete(prose);
  if (!prose.block.isConnected) return;
  const actual = proseAround(prose.block);
  // A style or a selector has made it a part of another.
  if (actual !== prose) {
    readings.delete(prose.block);
    return queue(actual);
  }
  const { inner, steps } = planMarks(prose);
  for (const next of inner.map(proseOf)) if (!next.isPlanned) queue(next);
  if (isOpen(prose.block)) return waitForParser(prose);
  prose.isPlanned = true;
  plans.set(prose, steps);
}

function changeNext(): void {
  const [prose, steps] = plans.entries().next().value!;
  const step = prose.block.isConnected ? watcher.ignoring(() => steps.next()) : undefined;
  if (step?.done === false) return;
  plans.delete(prose);
  if (step?.value) queue(prose);
  else if (step) reviewQuantities(prose);
}

const hasWork = (): boolean => unread.size + plans.size > 0;

async function work(): Promise<void> {
  try {
    forgetSelection();
    do {
      await pause();
      watcher.flush();
      const [prose] = unread;
      if (prose) read(prose);
      else if (plans.size > 0) changeNext();
    } while (hasWork());
  } finally {
    // An error in one block does not stop the others.
    working = hasWork() ? work() : undefined;
  }
}

export function queue(prose: LiveProse): void {
  prose.isPlanned = false;
  plans.delete(prose);
  unread.add(prose);
  working ??= work();
}

/** Marks the quantities inside an element, now and as its content changes, or unmarks them if it is no longer searched. */
export function findIn(element: Element): void {
  watcher.watch(element);
  watcher.noteSubtree(element);
}

/** Looks again at the text whose settings have changed. */
export const refreshIn = (element: Element): void =>
  readingsWithin(element).filter(isOutdated).forEach(queue);

/** Resolves when every change so far has its marks. */
export async function findingComplete(): Promise<void> {
  watcher.flush();
  retryWaiting();
  await working;
}
