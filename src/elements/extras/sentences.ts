// Gives each quantity what its sentence says of it, and draws it again when that changes.
import type { ReactiveElement } from 'lit';
import { valueOfMention, type Mention } from '../../engine/extras/internal.js';
import { measureSource } from '../../engine/internal.js';
import { heedsSentence, mentionAt, typesetInProse, type Place } from '../../page/extras/marking/index.js';
import { markOf } from '../../page/extras/marking/own.js';
import type { Scope } from '../../page/page.js';
import type { ProseExtra } from '../extra.js';
import { scopeOf } from '../scope.js';
import { isOpen, queue, watcher } from './finding/index.js';
import { markTexts } from './finding/mutations.js';
import { homes, page, proseAround } from './finding/readings.js';
import { lineageInPage } from './finding/selectors.js';

/** A longer block is not read for each quantity that the parser adds to it, but once it is whole. */
const MOST_NODES_WHILE_PARSED = 100;

/** What each quantity was last drawn from. */
const drawnFrom = new WeakMap<Element, string>();

/** Those that have come onto the page since one was last drawn. */
const arrivals = new Set<Element>();

function placeOf(quantity: Element): Place | undefined {
  watcher.flush();
  let prose = homes.get(quantity);
  if (!prose?.isRead || !prose.places.has(quantity)) {
    prose = proseAround(quantity);
    watcher.watch(prose.block);
    const isLong = prose.block.childNodes.length > MOST_NODES_WHILE_PARSED && isOpen(prose.block);
    // A mark that was copied or moved here may have to go.
    if (isLong || markOf(page.tree, quantity)) queue(prose);
    if (isLong) return undefined;
    prose.read(page);
  }
  return prose.places.get(quantity);
}

/** Reading a block asks for its styles, which is slow once a quantity has been drawn in between. */
function readAhead(): void {
  for (const quantity of arrivals) {
    if (quantity.isConnected && !homes.has(quantity) && heedsSentence(scopeOf(quantity))) placeOf(quantity);
  }
  arrivals.clear();
}

function mentionOf(quantity: Element, source: string, scope: Scope): Mention | undefined {
  const place = placeOf(quantity);
  return place && mentionAt(place, source, scope, scopeOf((quantity.parentNode ?? quantity) as Element));
}

/** An edit elsewhere in the line only moves a mention. */
const essenceOf = (mention: Mention | undefined, source: string): string =>
  JSON.stringify({ ...mention, start: 0, end: 0, source: mention?.source === source || mention?.source });

function review(quantity: Element): void {
  const { isUpdatePending } = quantity as ReactiveElement;
  if (isUpdatePending || !drawnFrom.has(quantity)) return;
  const essence = essenceOf(mentionOf(quantity, '', scopeOf(quantity)), '');
  if (essence !== drawnFrom.get(quantity)) (quantity as ReactiveElement).requestUpdate();
}

export const prose: ProseExtra = {
  typeset(quantity, source, scope) {
    readAhead();
    const kind = markOf(page.tree, quantity);
    if (!kind && !heedsSentence(scope)) {
      drawnFrom.delete(quantity);
      return undefined;
    }
    const mention = mentionOf(quantity, source, scope);
    drawnFrom.set(quantity, essenceOf(mention, source));
    if (kind) markTexts.set(quantity, quantity.textContent);
    return typesetInProse(mention, kind === 'result' ? '' : source, scope);
  },
  valueIn(quantity, source, scope, unit = '') {
    const mention = mentionOf(quantity, source, scope);
    return mention
      ? valueOfMention(mention, scope.context, unit)
      : measureSource(source, scope.context)(unit.trim());
  },
  lineageOf: lineageInPage,
  noteArrival: (quantity) => void arrivals.add(quantity),
  noteNewValue(quantity) {
    if (homes.has(quantity)) watcher.noteText(quantity);
  },
  settle: review,
};
