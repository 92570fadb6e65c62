import type { ReactiveElement } from 'lit';
import type { SourceText } from '../engine/internal.js';
import { readContent, readText } from '../page/content/index.js';
import { readsAsSwallowed } from '../page/content/swallowed.js';
import { domTree } from './dom-tree.js';
import { afterParsing, isBeingParsed } from './parsing.js';

export const readChildren = (element: Element): SourceText =>
  element.firstElementChild ? readContent(domTree, element) : readText(element.textContent);

/** Once the parser has left an element unclosed, it stays so whatever a script adds after it. */
const unclosed = new WeakSet<Element>();

/** Whether an element that does not need its content holds text that was meant to follow it. */
export function hasSwallowed(element: ReactiveElement, spellings: () => string[]): boolean {
  if (!element.firstChild || (element.nextSibling && !unclosed.has(element))) return false;
  if (!readsAsSwallowed(domTree, element, spellings)) return false;
  // Its end tag may still be on its way.
  if (isBeingParsed(element)) afterParsing(element, () => element.requestUpdate());
  else unclosed.add(element);
  return true;
}
