import { css, type ReactiveElement } from 'lit';
import type { Declaration } from '../page/declarations.js';
import { announceChange } from './changes.js';
import { create, showIn } from './drawing/index.js';
import { afterParsing, isBeingParsed } from './parsing.js';

/** The document holds the list, so that the script and the module share it when a page loads both. */
const DECLARERS = Symbol.for('unit-text.declarers');

type Declare = () => Declaration | undefined;

function declarersOf(document: Document & { [DECLARERS]?: Map<Node, Declare> }): Map<Node, Declare> {
  document[DECLARERS] ??= new Map();
  return document[DECLARERS];
}

export const inDocumentOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;

export const declarationsIn = (document: Document): Declaration[] =>
  [...declarersOf(document)]
    .flatMap(([element, declare]) => {
      const declaration = declare();
      return declaration ? [{ element, declaration }] : [];
    })
    .sort((a, b) => inDocumentOrder(a.element, b.element))
    .map(({ declaration }) => declaration);

/** These elements have no box, and leave the layout of what they hold as it is. */
export const transparent = css`
  :host(:not([hidden])) {
    display: contents;
  }
`;

/** Lets `host` add to its document's page for as long as it is connected. */
export function declareWhileConnected(host: ReactiveElement, declare: Declare): void {
  // A host that leaves for another document belongs to that one by the time it is told.
  let home: Document;
  host.addController({
    hostConnected() {
      home = host.ownerDocument;
      showIn(host, [create('slot')]);
      // Chromium may leave all that the parser puts in the slot out of its accessibility tree, until the root changes.
      if (isBeingParsed(host)) afterParsing(host, () => host.shadowRoot!.append(''));
      declarersOf(home).set(host, declare);
      announceChange(home);
    },
    hostDisconnected() {
      declarersOf(home).delete(host);
      announceChange(home);
    },
  });
}
