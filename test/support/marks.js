// Reads what a <units-find> has marked. ⟦ and ⟧ stand for the tags of a mark, and ◊ for a result.
import { BLOCK_TAG } from './prose-rows.js';
import { expectDrawn, plain, quantitiesIn, render, settled } from './quantities.js';

export const unmarked = (markup) => markup.replace(/[⟦⟧◊]/g, '');

/** A `<units-find>` around this markup, once it has marked it. */
export const finderOf = async (markup, attributes = '') =>
  (await render(`<units-find ${attributes}>${markup}</units-find>`)).firstChild;

/** The markup inside an element, once all changes are followed. */
export async function markupOf(element) {
  await settled();
  return element.innerHTML
    .replace(/<unit-text data-units="found"[^>]*>(.*?)<\/unit-text>/gs, '⟦$1⟧')
    .replaceAll('<unit-text data-units="result"></unit-text>', '◊');
}

function textIn(node) {
  if (node.localName === 'unit-text') return node.plainText;
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? node.data : '';
  const text = [...node.childNodes].map(textIn).join('');
  return BLOCK_TAG.test(node.localName) ? ` ${text} ` : text;
}

/** What a reader sees in an element once all changes are followed, with one kind of space. */
export async function seenIn(element) {
  await settled();
  for (const quantity of quantitiesIn(element)) expectDrawn(quantity);
  return plain(textIn(element));
}
