/** An element that draws something, and so has to hear when the page changes. */
export interface Dependent {
  requestUpdate(): void;
  /** Called when a setting, label, keyword or `lang` has changed anywhere. */
  refresh(): void;
}

/** Those that are connected. */
export const dependents = new Set<Node & Dependent>();

/** Counts for caches to compare. */
interface Versions {
  /** Every change. */
  page: number;
  /** Changes to labels and keywords. */
  labels: number;
  /** Elements that connect. */
  moves: number;
}

export const versions: Versions = { page: 0, labels: 0, moves: 0 };

let settled = 0;
let observer: MutationObserver | undefined;

export function pageChanged(): void {
  if (versions.page++ === settled) queueMicrotask(settle);
}

export function labelsChanged(): void {
  versions.labels++;
  pageChanged();
}

function noteMutations(records: MutationRecord[]): void {
  for (const { target, attributeName } of records) {
    if (attributeName) (target.nodeName === 'UNITS-LABELS' ? labelsChanged : pageChanged)();
    else {
      for (let node: Node | null = target; node; node = node.parentNode) {
        if (dependents.has(node as Node & Dependent)) (node as Node & Dependent).requestUpdate();
      }
    }
  }
}

/** Passes on every change so far, at once. Many changes in one task cost one pass. */
export function settle(): void {
  noteMutations(observer?.takeRecords() ?? []);
  if (settled === versions.page) return;
  settled = versions.page;
  for (const dependent of dependents) dependent.refresh();
}

/** One observer serves the whole page; it does not keep its nodes alive. */
export function watch(node: Node, options: MutationObserverInit): void {
  if (!observer) addEventListener('unit-text-locale', labelsChanged);
  (observer ??= new MutationObserver(noteMutations)).observe(node, options);
}
