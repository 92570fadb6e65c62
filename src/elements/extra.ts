// How extras join the elements. They hold for the whole page, also for a part of it that imported only the core.
import type { ReactiveElement } from 'lit';
import type { TypesetResult } from '../engine/core.js';
import { CORE, type Extras, type Reader } from '../engine/internal.js';
import type { Scope } from '../page/page.js';
import { notePageChange } from './changes.js';

/** Lets the words around a quantity count. */
export interface ProseExtra {
  typeset(quantity: ReactiveElement, text: string, scope: Scope): TypesetResult | undefined;
  valueIn(quantity: ReactiveElement, text: string, scope: Scope, unit?: string): number;
  /** As a `Tree` gives it. */
  lineageOf(node: Node): readonly Node[] | undefined;
  /** It has come onto the page, and is about to be drawn. */
  noteArrival(quantity: Element): void;
  /** A property changes no markup, so no observer hears of it. */
  noteNewValue(quantity: ReactiveElement): void;
  /** Has a quantity drawn again if its sentence has changed, without waiting to hear of it. */
  settle(quantity: ReactiveElement): void;
}

/** The nodes for each slot of a drawing, in order. */
export type Slotted = (Element | Text)[][];

/** Lets a found quantity show the author's own text. */
export interface OwnTextExtra {
  isFound(host: Element): boolean;
  /** Puts slots in the place of what is drawn as it was typed. Nothing where there is no such text. */
  slotInto(drawing: Element, host: Element): Slotted | undefined;
}

export interface ElementExtras {
  engine: Extras;
  /** What `system="reader"` stands for. */
  findReader?: () => Reader;
  prose?: ProseExtra;
  ownText?: OwnTextExtra;
}

export const extras: ElementExtras = { engine: CORE };

export function addExtras(more: ElementExtras): void {
  Object.assign(extras, more);
  notePageChange();
}
