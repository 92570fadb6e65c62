import { givenIn, givenText, type GivenSource } from '../page/source.js';
import type { Given, Role, Tree } from '../page/tree.js';

/** Marks our elements. Unlike `instanceof`, it holds for those of another window, or another copy of the library. */
export const ROLE = Symbol.for('unit-text.role');

/** Elements that repeat a quantity while it is copied. Their text must not count as the page's. */
export const standIns = new WeakSet<Node>();

type Marked = Node & Given & { [ROLE]?: Role; isConfigured?: boolean } & GivenSource;

const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
const isText = (node: Node): node is Text =>
  node.nodeType === Node.TEXT_NODE || node.nodeType === Node.CDATA_SECTION_NODE;

/** The host of a shadow root. A link has a `host` too. */
export const hostOf = (node: Node): Element | undefined =>
  node.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (node as Partial<ShadowRoot>).host : undefined;

/** `element.attributes` would make a node of each. */
export const attributesOf = (element: Element): Map<string, string> =>
  new Map(element.getAttributeNames().map((name) => [name, element.getAttribute(name) ?? '']));

export const domTree: Tree<Node> = {
  parentOf: (node) => node.parentNode ?? hostOf(node),
  childrenOf: (node) => (standIns.has(node) ? [] : Array.from(node.childNodes)),
  siblingOf: (node, side) => (side === 'before' ? node.previousSibling : node.nextSibling) ?? undefined,
  tagOf: (node) => (isElement(node) ? node.localName : undefined),
  textOf: (node) => (isText(node) ? node.data : undefined),
  attributesOf: (node) => (isElement(node) ? attributesOf(node) : new Map()),
  langOf: (node) => (isElement(node) ? (node.getAttribute('lang') ?? undefined) : undefined),
  roleOf: (node: Marked) => node[ROLE],
  // An element that is not upgraded yet has only its attributes.
  givenValueOf: (node: Marked) =>
    givenText(node[ROLE] ? node : givenIn((node as Element).localName, attributesOf(node as Element))),
  settingsOf: (node: Marked) => (node[ROLE] && node.isConfigured ? node : undefined),
};
