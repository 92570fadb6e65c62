import { createScopeFinder, type ScopeFinder } from '../page/inheritance.js';
import { createPage, type Page, type Scope } from '../page/page.js';
import type { Tree } from '../page/tree.js';
import { listenForChanges, versions } from './changes.js';
import { declarationsIn } from './declarers.js';
import { domTree } from './dom-tree.js';
import { extras } from './extra.js';

/** What is known of a document, and at which versions. */
interface Known {
  page: Page;
  findScope: ScopeFinder<Node>;
  versions: typeof versions;
}

export const tree: Tree<Node> = { ...domTree, lineageOf: (node) => extras.prose?.lineageOf(node) };

const knownByDocument = new WeakMap<Document, Known>();

/** An element in a frame keeps what its own window declares, below what the frame does. */
function readPage(owner: Document, previous?: Page): Page {
  const documents = owner === document ? [owner] : [document, owner];
  documents.forEach(listenForChanges);
  const { engine, findReader } = extras;
  return createPage(documents.flatMap(declarationsIn), { extras: engine, findReader, previous });
}

function knownOf(owner: Document): Known {
  const known = knownByDocument.get(owner);
  const isCurrent = known?.versions.page === versions.page;
  if (isCurrent && known.versions.moves === versions.moves) return known;
  const page = isCurrent ? known.page : readPage(owner, known?.page);
  const fresh = { page, findScope: createScopeFinder(tree, page), versions: { ...versions } };
  knownByDocument.set(owner, fresh);
  return fresh;
}

/** The same object for as long as nothing in it changes. */
export function scopeOf(element: Element): Scope {
  const { page, findScope } = knownOf(element.ownerDocument);
  // Nothing watches the ancestors of an element that is off the page, so they cannot be remembered.
  return element.isConnected ? findScope(element) : createScopeFinder(tree, page)(element);
}

export const pageOf = (owner: Document): Page => knownOf(owner).page;
