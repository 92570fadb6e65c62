import { hostOf } from './dom-tree.js';

/** An element that draws something, and so has to hear when the page changes. */
export interface Dependent extends Element {
  requestUpdate(): void;
  /** Called when a setting, label, keyword or `lang` has changed anywhere. */
  refresh(): void;
}

/** A change is told through the document, where every copy of the library hears it. */
const CHANGE_EVENT = 'unit-text-change';

/** For caches to compare: `page` grows with each change to what elements inherit, and `moves` as one connects. */
export const versions = { page: 0, moves: 0 };

/** Those that are connected. */
const dependents = new Set<Node>();
const isDependent = (node: Node): node is Dependent => dependents.has(node);

const watchedRoots = new WeakSet<Node>();
let settledVersion = 0;
let observer: MutationObserver | undefined;

/** Is awaited before each element is drawn again, and lets the browser answer the reader now and then. */
type Pause = () => Promise<void>;

/** That of the changes which are not yet passed on, if each of them came with one. */
let pause: Pause | undefined;
let gradualPass: Promise<void> | undefined;

/** Without a pause, the whole page is drawn again before the browser next paints. */
export function announceChange(document: Document, detail?: Pause): void {
  document.dispatchEvent(new CustomEvent(CHANGE_EVENT, { detail }));
}

export function notePageChange(event?: Event): void {
  const isFirst = versions.page === settledVersion;
  if (isFirst) queueMicrotask(settle);
  const asked = event?.type === CHANGE_EVENT ? (event as CustomEvent<Pause | null>).detail : null;
  pause = asked && (isFirst || pause) ? asked : undefined;
  versions.page++;
}

export const isChangingGradually = (): boolean => gradualPass !== undefined;

export function listenForChanges(document: Document): void {
  document.addEventListener(CHANGE_EVENT, notePageChange);
  addEventListener('unit-text-locale', notePageChange);
  addEventListener('languagechange', notePageChange);
}

function noteMutations(records: MutationRecord[]): void {
  for (const { type, target } of records) {
    if (type === 'attributes') {
      announceChange((target as Element).ownerDocument);
      continue;
    }
    for (let node: Node | null = target; node; node = node.parentNode) {
      if (isDependent(node)) node.requestUpdate();
    }
  }
}

function refresh(dependent: Dependent): void {
  // The elements of a frame that was removed are never told so.
  if (dependent.ownerDocument.defaultView) dependent.refresh();
  else dependents.delete(dependent);
}

async function refreshGradually(between: Pause): Promise<void> {
  const version = settledVersion;
  for (const dependent of dependents) {
    await between();
    // A later pass has taken over.
    if (version !== settledVersion) return gradualPass;
    if (isDependent(dependent)) refresh(dependent);
  }
  gradualPass = undefined;
}

/** Passes on every change so far. Many changes in one task cost one pass. */
export function settle(): void {
  noteMutations(observer?.takeRecords() ?? []);
  if (settledVersion === versions.page) return;
  settledVersion = versions.page;
  gradualPass = pause && dependents.size > 0 ? refreshGradually(pause) : undefined;
  if (!gradualPass) (dependents as Set<Dependent>).forEach(refresh);
}

/** For `updateComplete`: gives what `then` does, once every change so far has reached all. */
export function whenSettled<Result>(then: () => Promise<Result>): Promise<Result> {
  settle();
  return gradualPass?.then(then) ?? then();
}

/** One observer serves every document; it does not keep its nodes alive. */
export function watch(node: Node, options: MutationObserverInit): void {
  observer ??= new MutationObserver(noteMutations);
  observer.observe(node, options);
}

/** Makes a change to an element's content that leaves its text as it is, and so needs no drawing. */
export function unwatched<Result>(change: () => Result): Result {
  noteMutations(observer?.takeRecords() ?? []);
  const result = change();
  observer?.takeRecords();
  return result;
}

export function addDependent(dependent: Dependent): void {
  dependents.add(dependent);
  versions.moves++;
  let root: Node | undefined = dependent.getRootNode();
  for (; root; root = hostOf(root)?.getRootNode()) {
    if (watchedRoots.has(root)) continue;
    watchedRoots.add(root);
    watch(root, { attributeFilter: ['lang'], subtree: true });
  }
}

export function removeDependent(dependent: Dependent): void {
  dependents.delete(dependent);
}
