/** An element that draws something, and so has to hear when the page changes. */
export interface Dependent extends Node {
  requestUpdate(): void;
}

/** Each connected dependent, with what it does when a setting, label, keyword or `lang` has changed. */
export const dependents = new Map<Node, () => void>();

let isStale = false;
let observer: MutationObserver | undefined;
const watchedRoots = new WeakSet<Node>();
const resets: (() => void)[] = [];

/** Registers a cache of what was read off the page. */
export const resetOnChange = (reset: () => void): unknown => resets.push(reset);

export function pageChanged(): void {
  for (const reset of resets) reset();
  if (!isStale) queueMicrotask(settle);
  isStale = true;
}

function noteMutations(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    if (attributeName) pageChanged();
    else {
      for (let node: Node | null = target; node; node = node.parentNode) {
        if (dependents.has(node)) (node as Dependent).requestUpdate();
      }
    }
  }
}

/** Passes on every change so far, at once. Many changes in one task cost one pass. */
export function settle(): void {
  if (observer) noteMutations(observer.takeRecords());
  if (!isStale) return;
  isStale = false;
  for (const refresh of dependents.values()) refresh();
}

/** One observer serves the whole page; it does not keep its nodes alive. */
export function watch(node: Node, options: MutationObserverInit): void {
  if (!observer) {
    observer = new MutationObserver(noteMutations);
    addEventListener('unit-text-locale', pageChanged);
  }
  observer.observe(node, options);
}

/** Follows `lang` in a document or shadow root. */
export function watchLanguage(root: Node): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  watch(root, { attributeFilter: ['lang'], subtree: true });
}
