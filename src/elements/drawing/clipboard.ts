/*
 * A browser puts a quantity on the clipboard with its tag and all its spans, and each editor keeps some of them:
 * WordPress ends the line after a tag that it does not know, and others keep `aria-hidden`, or half of the styles.
 * So for the moment of a copy, plain text stands in for each selected quantity. The browser still does the copying.
 */
import { standIns } from '../dom-tree.js';
import { holdsAllOf, isInside } from './extent.js';
import { endsOf, rangeOf, runsBackward, select, type Boundary, type Ends } from './selection.js';

/** A quantity as `copyOf` gives it, for each host that has drawn one and nothing else. */
const texts = new WeakMap<Node, string>();

/** An editor's own copy must keep the element, and a page may hide it. */
function isCopied(host: HTMLElement): boolean {
  const style = getComputedStyle(host);
  // Safari knows only this name, and the others know it too.
  const isSelectable = style.getPropertyValue('-webkit-user-select') !== 'none';
  const isEdited = host.isContentEditable || host.closest('[contenteditable]') !== null;
  return !isEdited && style.display !== 'none' && style.visibility === 'visible' && isSelectable;
}

/** The shadow hosts that a selection touches. */
function hostsIn({ start, end }: Ends): HTMLElement[] {
  const range = rangeOf(start, end);
  const around: Node & Partial<ParentNode> = range.commonAncestorContainer;
  if (texts.has(around)) return [around as HTMLElement];
  return Array.from(around.querySelectorAll?.<HTMLElement>('*') ?? []).filter(
    (element) => element.shadowRoot && range.intersectsNode(element),
  );
}

function insertStandIn(host: HTMLElement, display: string): HTMLElement {
  const standIn = host.ownerDocument.createElement('span');
  standIns.add(standIn);
  standIn.append(texts.get(host)!);
  standIn.dir = 'auto';
  standIn.style.display = display;
  if (host.slot) standIn.slot = host.slot;
  host.before(standIn);
  host.hidden = true;
  return standIn;
}

/** Selects text in the place of these hosts. The function that it gives undoes that. */
function selectStandIns(hosts: HTMLElement[], selection: Selection, ends: Ends): () => void {
  const isBackward = runsBackward(selection, ends);
  const [start, end] = [rangeOf(ends.start), rangeOf(ends.end)];
  const displays = hosts.map((host) => getComputedStyle(host).display);
  const inserted = hosts.map((host, index) => insertStandIn(host, displays[index]!));
  if (isInside(hosts[0]!, ends.start)) start.setEndBefore(inserted[0]!);
  if (isInside(hosts.at(-1)!, ends.end)) end.setEndAfter(inserted.at(-1)!);
  const placeOf = (range: Range): Boundary => ({ node: range.endContainer, offset: range.endOffset });
  // Chromium does not move the end of a selection for a node that is inserted before it.
  select(selection, { start: placeOf(start), end: placeOf(end) });
  const currentRange = (): Range | undefined =>
    selection.rangeCount > 0 ? selection.getRangeAt(0) : undefined;
  const ours = currentRange();

  return () => {
    const isUnchanged = currentRange() === ours;
    for (const standIn of inserted) standIn.remove();
    for (const host of hosts) host.hidden = false;
    if (isUnchanged) select(selection, ends, isBackward);
  };
}

function onCopy(this: Window, event: Event): void {
  const selection = this.getSelection();
  if (!selection || event.defaultPrevented) return;
  const outerEnds = endsOf(selection);
  const touched = outerEnds ? hostsIn(outerEnds) : [];
  const roots = touched.map((host) => host.shadowRoot!);
  const ends = endsOf(selection, roots);
  const hosts = touched.filter((one) => ends && texts.has(one) && isCopied(one) && holdsAllOf(one, ends));
  if (!ends || hosts.length === 0) return;

  const undo = selectStandIns(hosts, selection, ends);
  // Whichever comes first, so that the stand-ins are never painted.
  const frame = this.requestAnimationFrame(() => {
    this.clearTimeout(timer);
    undo();
  });
  const timer = this.setTimeout(() => {
    this.cancelAnimationFrame(frame);
    undo();
  });
}

// A frame keeps its window when it loads another document, but not the window's listeners.
const listening = new WeakSet<Document>();

/** Has a host copied as this text, or else as it is drawn. */
export function copyAs(host: Element, text?: string): void {
  if (text === undefined) texts.delete(host);
  else texts.set(host, text);
  const owner = host.ownerDocument;
  if (listening.has(owner)) return;
  listening.add(owner);
  // On the window it comes after the page's own listeners, which so see the page as it is.
  owner.defaultView?.addEventListener('copy', onCopy);
}
