// Reads what a <units-find> has marked. ⟦ and ⟧ stand for the tags of a mark.
import { render, settled } from './quantities.js';

export const unmarked = (markup) => markup.replace(/[⟦⟧]/g, '');

/** A `<units-find>` around this markup, once it has marked it. */
export const finderOf = async (markup, attributes = '') =>
  (await render(`<units-find ${attributes}>${markup}</units-find>`)).firstChild;

/** The markup inside an element, once all changes are followed. */
export async function markupOf(element) {
  await settled();
  return element.innerHTML.replace(/<unit-text data-units="found"[^>]*>(.*?)<\/unit-text>/gs, '⟦$1⟧');
}
