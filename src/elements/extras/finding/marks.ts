// Puts the marks of one block into the DOM, and takes out those that no longer hold.
import { heedsSentence, type Mark } from '../../../page/extras/marking/index.js';
import { itemsOf } from '../../../page/extras/marking/layout.js';
import { MARK_ATTRIBUTE, markOf } from '../../../page/extras/marking/own.js';
import { isSearched } from '../../../page/extras/marking/searched.js';
import type { Scope } from '../../../page/page.js';
import { create } from '../../drawing/index.js';
import { cutFront } from './cutting.js';
import { keepInOneItem } from './flex-items.js';
import { homes, page, type LiveProse } from './readings.js';
import { moveNodes } from './selection.js';
import { distrustTranslated } from './translated.js';

function remove(element: Element): void {
  const content = markOf(page.tree, element) === 'result' ? [] : element.childNodes;
  moveNodes(element, () => element.replaceWith(...content));
}

/** `taken` has how much has been cut from each text node since the block was read. */
function insert({ kind, nodes, span }: Mark<Node>, taken: Map<Node, number>): Element {
  const cutAt = (node: Text, offset: number): Text => {
    const length = offset - (taken.get(node) ?? 0);
    taken.set(node, offset);
    return cutFront(node, length);
  };
  const element = create('unit-text', { [MARK_ATTRIBUTE]: kind });
  const [first, last] = [nodes[0] as Text, nodes.at(-1) as Text];
  if (!span) {
    first.after(element);
    return element;
  }
  cutAt(first, span.start);
  const endsInText = page.tree.textOf(last) !== undefined;
  const content = kind === 'result' ? [] : [...nodes.slice(0, -1), endsInText ? cutAt(last, span.end) : last];
  ((content[0] ?? first) as Text).before(element);
  moveNodes(element, () => element.append(...content));
  return element;
}

/** For each block, the scopes in which its text was read. */
const scopesUsed = new WeakMap<LiveProse, Map<Node, Scope>>();

/** Whether a setting, a language or a word has changed for any text of the block since it was read. */
export const isOutdated = (prose: LiveProse): boolean =>
  [...(scopesUsed.get(prose) ?? [])].some(([parent, scope]) => scope !== page.findScope(parent));

export interface Plan {
  /** The blocks inside it that are to be searched too. */
  inner: Node[];
  /** They serve only while the block stays as it is, and end with whether it has to be read again. */
  steps: Iterator<void, boolean>;
}

/** Reads a block, and gives the steps that bring its marks up to date. */
export function planMarks(prose: LiveProse): Plan {
  const { tree } = page;
  const owner = prose.block.ownerDocument ?? (prose.block as Document);
  const searches = isSearched(tree, prose.block) && owner.designMode !== 'on';
  const { passages, inner, own } = prose.read(page, searches);
  const scopes = new Map<Node, Scope>();
  scopesUsed.set(prose, scopes);
  const findScope = (parent: Node): Scope =>
    scopes.get(parent) ?? scopes.set(parent, page.findScope(parent)).get(parent)!;
  const marks = distrustTranslated(
    prose,
    passages.flatMap((passage) => prose.marksIn({ ...page, findScope }, passage)),
  );

  const kept = new Set(marks.map(({ element }) => element));
  // The rehype plugin leaves a result in a config of its own, with no finder.
  const standsAlone = (mark: Node): boolean =>
    !searches &&
    markOf(tree, mark) === 'result' &&
    tree.roleOf(mark.parentNode!) === 'config' &&
    heedsSentence(findScope(mark));
  const boxes = own.filter((node) => markOf(tree, node) === 'box') as Element[];
  const stale = own.filter(
    (node) => markOf(tree, node) !== 'box' && !kept.has(node) && !standsAlone(node),
  ) as Element[];
  const parents = new Set(marks.map(({ parent }) => parent));
  const containers = new Set([...parents].filter((parent) => itemsOf(tree, parent)));

  function* steps(): Generator<void, boolean> {
    // Drawing may have cut the text of these since it was read.
    if (stale.length > 0) {
      stale.forEach(remove);
      return true;
    }
    const taken = new Map<Node, number>();
    for (const mark of marks) {
      const element = (mark.element as Element | undefined) ?? insert(mark, taken);
      prose.places.set(element, mark.place);
      homes.set(element, prose);
      // What pre-rendering put there would go out of date.
      if (mark.kind === 'result' && element.firstChild) element.replaceChildren();
      if (containers.has(mark.parent)) keepInOneItem(element);
      if (!mark.element) yield;
    }
    for (const box of boxes) if (box.isConnected && !box.firstElementChild) remove(box);
    return false;
  }
  return { inner: searches ? inner : [], steps: steps() };
}
