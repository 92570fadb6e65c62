// Draws a converted quantity again when the text within its reach changes.
import type { ReactiveElement } from 'lit';
import {
  enclosesSentence,
  piecesFrom,
  sentenceAround,
  type Sentence,
} from '../../page/extras/sentence/beside.js';
import { typesetInSentence, valueInSentence } from '../../page/extras/sentence/index.js';
import { domTree } from '../dom-tree.js';
import type { ProseExtra } from '../extra.js';
import { lineageInPage } from './finding/selectors.js';

/** A gap between two children, where something has changed. */
type Place = Pick<MutationRecord, 'previousSibling' | 'nextSibling'> & { parentNode: Node | null };

const TEXT = { childList: true, characterData: true, subtree: true };

const followers = new WeakSet<Node>();
const isFollower = (node: Node): node is ReactiveElement => followers.has(node);
const watchedBlocks = new WeakSet<Node>();

/** There is none until a quantity is converted. */
let observer: MutationObserver | undefined;
let unsettled: MutationRecord[] = [];

function redrawAround({ parentNode, previousSibling, nextSibling }: Place): void {
  const parent = parentNode ?? undefined;
  for (const { node } of [
    ...piecesFrom(domTree, parent, previousSibling ?? undefined, 'before'),
    ...piecesFrom(domTree, parent, nextSibling ?? undefined, 'after'),
  ]) {
    if (isFollower(node)) node.requestUpdate();
  }
}

function settleSentences(): void {
  const records = [...unsettled, ...(observer?.takeRecords() ?? [])];
  unsettled = [];
  for (const { type, target, previousSibling, nextSibling } of records) {
    redrawAround(type === 'childList' ? { parentNode: target, previousSibling, nextSibling } : target);
  }
}

function noteMutations(records: MutationRecord[]): void {
  const isFirst = unsettled.length === 0;
  unsettled = isFirst ? records : unsettled.concat(records);
  // The parser adds a node at a time, and each would have all its neighbours drawn again.
  if (records[0]!.target.ownerDocument?.readyState !== 'loading') settleSentences();
  else if (isFirst) setTimeout(settleSentences);
}

function noteNewValue(quantity: Element): void {
  if (observer && quantity.isConnected) redrawAround(quantity);
}

/** The sentence of a quantity, which from now on hears when it changes. */
function followSentence(quantity: ReactiveElement): Sentence {
  let block: Node = quantity;
  while (!enclosesSentence(domTree, block)) block = block.parentNode!;
  followers.add(quantity);
  if (!watchedBlocks.has(block)) {
    watchedBlocks.add(block);
    observer ??= new MutationObserver(noteMutations);
    observer.observe(block, TEXT);
  }
  return sentenceAround(domTree, quantity);
}

export const prose: ProseExtra = {
  typeset: (quantity, text, scope) => typesetInSentence(text, scope, () => followSentence(quantity)),
  valueIn: (quantity, text, scope, unit) =>
    valueInSentence(text, scope, sentenceAround(domTree, quantity), unit),
  lineageOf: lineageInPage,
  noteNewValue,
  settle: settleSentences,
};
