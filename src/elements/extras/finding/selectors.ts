// Follows what the `for` and `except` of each `<units-find>` match, now and later.
import type { Diagnostic } from '../../../engine/index.js';
import {
  invalidSelector,
  lineageOf,
  unmatchedSelector,
  type Selection,
} from '../../../page/extras/marking/selections.js';
import { inDocumentOrder } from '../../declarers.js';
import { domTree } from '../../dom-tree.js';

/** One selector, in the document or the shadow tree of the element that has it. */
export class Selector {
  readonly #root: ParentNode;
  readonly text: string;
  readonly isValid: boolean = true;
  matches = new Set<Element>();
  #hasMatched = false;

  constructor(owner: Element, text: string) {
    this.#root = owner.getRootNode() as ParentNode;
    this.text = text.trim();
    try {
      if (this.text) owner.matches(this.text);
    } catch {
      this.isValid = false;
    }
  }

  get #isUsable(): boolean {
    return this.isValid && this.text !== '';
  }

  /** The attributes that can make an element match. */
  get attributes(): string[] {
    return [
      'class',
      'id',
      ...Array.from(this.text.matchAll(/\[\s*([\w-]+)/g), ([, name]) => name!.toLowerCase()),
    ];
  }

  get diagnostics(): Diagnostic[] {
    if (!this.isValid) return [invalidSelector(this.text)];
    return this.#isUsable && !this.#hasMatched ? [unmatchedSelector(this.text)] : [];
  }

  test(node: Node): boolean {
    const isElement = domTree.tagOf(node) !== undefined;
    return (
      this.#isUsable && isElement && (node as Element).matches(this.text) && node.getRootNode() === this.#root
    );
  }

  /** Looks again, and gives the elements of the page that have come to match or ceased to. */
  update(): Element[] {
    const before = this.matches;
    const now = new Set(this.#isUsable ? this.#root.querySelectorAll(this.text) : []);
    this.matches = now;
    this.#hasMatched ||= now.size > 0;
    return [...before, ...now].filter((one) => before.has(one) !== now.has(one) && one.isConnected);
  }
}

const isElementOfAuthor = (node: Node): boolean =>
  domTree.tagOf(node) !== undefined && !(node as Element).matches('unit-text[data-units]');

/** Calls back when what these selectors match may have changed. Text and marks change nothing, and come often. */
export function watchMatches(root: Node, selectors: Selector[], follow: () => void): MutationObserver {
  const mayMatter = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
    type === 'attributes' || [...addedNodes, ...removedNodes].some(isElementOfAuthor);
  const observer = new MutationObserver((records) => {
    if (records.some(mayMatter)) follow();
  });
  const attributeFilter = selectors.flatMap(({ attributes }) => attributes);
  observer.observe(root, { childList: true, subtree: true, attributeFilter });
  return observer;
}

/** In the order of the page, so that the later of two finders wins. */
let selections: Selection<Node>[] = [];

export const lineageInPage = (node: Node): Node[] | undefined => lineageOf(domTree, selections, node);

/** Puts the selectors of a finder in force, until the function that it returns is called. */
export function select(finder: Element, taken: Selector, excepted: Selector): () => void {
  const selection: Selection<Node> = {
    finder,
    isFor: (node) => taken.test(node),
    // What an invalid `except` was to protect is not known.
    isExcept: (node) => !excepted.isValid || excepted.test(node),
  };
  selections = [...selections, selection].sort((a, b) => inDocumentOrder(a.finder, b.finder));
  return () => (selections = selections.filter((other) => other !== selection));
}
