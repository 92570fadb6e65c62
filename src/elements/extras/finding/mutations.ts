// Tells which blocks a change to the page concerns.
import type { ReactiveElement } from 'lit';
import { MARK_ATTRIBUTE } from '../../../page/extras/marking/own.js';
import { domTree } from '../../dom-tree.js';
import { dropOutdatedCuts } from './cutting.js';
import { forgetLabels, proseAround, readings, type LiveProse } from './readings.js';

/** These decide what is searched, wherever they are set. */
const SKIPPING = ['contenteditable', MARK_ATTRIBUTE];
/** With these a recipe card may show another amount in the place of the first. */
const STYLING = ['class', 'hidden', 'style'];
const TEXT = { childList: true, characterData: true, subtree: true, attributeFilter: STYLING };

const RESULT = `unit-text[${MARK_ATTRIBUTE}=result]`;
const FOUND = `unit-text[${MARK_ATTRIBUTE}=found]`;

const isElement = (node: Node): node is Element => domTree.tagOf(node) !== undefined;
const elementAt = (node: Node): Element | null => (isElement(node) ? node : node.parentElement);

export const readingsWithin = (element: Element): LiveProse[] =>
  [element, ...element.querySelectorAll('*')].flatMap((inner) => readings.get(inner) ?? []);

/** What each mark held when it was last typeset. Drawing it cuts that text, and changes nothing. */
export const markTexts = new WeakMap<Element, string>();

export class TextWatcher {
  readonly #onChange: (prose: LiveProse) => void;
  /** A server has no observers. One node may need both. */
  #observers: MutationObserver[] = [];

  constructor(onChange: (prose: LiveProse) => void) {
    this.#onChange = onChange;
  }

  watch(node: Node): void {
    const note = (records: MutationRecord[]): void => this.#note(records);
    if (this.#observers.length === 0)
      this.#observers = [new MutationObserver(note), new MutationObserver(note)];
    this.#observers[0]!.observe(node, TEXT);
    this.#observers[1]!.observe(node.getRootNode(), { attributeFilter: SKIPPING, subtree: true });
  }

  /** Passes on every change so far, at once. */
  flush(): void {
    for (const observer of this.#observers) this.#note(observer.takeRecords());
  }

  ignoring<Result>(change: () => Result): Result {
    const result = change();
    for (const observer of this.#observers) observer.takeRecords();
    return result;
  }

  /** Something has changed in the line of a node. */
  noteText(node: Node): void {
    forgetLabels();
    this.#onChange(proseAround(node));
    const labelled = elementAt(node)?.closest('thead, th, dt')?.closest('table, dl');
    if (labelled) readingsWithin(labelled).forEach(this.#onChange);
  }

  noteSubtree(element: Element): void {
    this.noteText(element.parentNode ?? element);
    this.noteText(element);
    readingsWithin(element).forEach(this.#onChange);
  }

  #note(records: MutationRecord[]): void {
    const [texts, subtrees] = [new Set<Node>(), new Set<Element>()];
    for (const { type, target, attributeName, addedNodes, removedNodes } of records) {
      const mark = elementAt(target)?.closest(FOUND);
      if (attributeName && STYLING.includes(attributeName)) {
        const around = proseAround(target.parentNode ?? target);
        const isBesideResult = [...around.places.values()].some(({ start, end }) => start === end);
        if (isBesideResult) texts.add(around.block);
        for (const result of (target as Element).querySelectorAll(RESULT)) texts.add(result);
      } else if (attributeName) {
        // A library that morphs the page makes an element of the author's out of a mark.
        if (domTree.roleOf(target) === 'quantity') (target as ReactiveElement).requestUpdate();
        subtrees.add(target as Element);
      } else if (!mark || markTexts.get(mark) !== mark.textContent) {
        if (type === 'characterData') dropOutdatedCuts(target as Text);
        texts.add(target);
        for (const moved of [...addedNodes, ...removedNodes].filter(isElement))
          readingsWithin(moved).forEach(this.#onChange);
      }
    }
    for (const node of texts) this.noteText(node);
    for (const element of subtrees) this.noteSubtree(element);
  }
}
