// Puts quantities on the test page, and reads them as an author or a reader would.
import { expect, fixtureSync } from '@open-wc/testing';
import { seenText } from './glyphs.js';

/** What reached the console. Tests cause warnings on purpose, so they stay out of the report. */
export const warnings = [];
console.warn = (...parts) => warnings.push(parts.join(' '));

function* elementsIn(root) {
  for (const element of root.querySelectorAll('*')) {
    yield element;
    if (element.shadowRoot && !element.updateComplete) yield* elementsIn(element.shadowRoot);
  }
}

/** Waits until every element on the page has drawn what it has been told. */
export const settled = () => Promise.all([...elementsIn(document)].map((element) => element.updateComplete));

/** A `<div>` with this markup, drawn. It leaves the page when the test ends. */
export async function render(markup) {
  const page = fixtureSync(`<div>${markup}</div>`);
  await settled();
  return page;
}

export const quantitiesIn = (root) => [...root.querySelectorAll('unit-text, digit-text')];

/** The quantities of this markup, drawn. */
export const quantities = async (markup) => quantitiesIn(await render(markup));

/** Takes all kinds of space as one. */
export const plain = (text) => text.replace(/\s+/g, ' ').trim();

// Position stands in for these on the screen: raised digits, a lowered qualifier, stacked rows.
const asGlyphs = (text) => text.normalize('NFKC').replace(/[\s\p{Cf}^()/]/gu, '');

/** `plainText` is worked out on demand, so only the glyphs prove that an element has drawn. */
export function expectDrawn(element, text = element.plainText) {
  expect(asGlyphs(seenText(element)), 'the glyphs').to.equal(asGlyphs(text));
}

/** Waits for the page, then checks both the plain text and the glyphs. */
export async function expectShown(element, text) {
  await settled();
  expectDrawn(element, text);
  expect(plain(element.plainText)).to.equal(text);
}

/** Checks all the quantities in a node, or in new markup. */
export async function expectAllShown(page, texts) {
  const elements = quantitiesIn(typeof page === 'string' ? await render(page) : page);
  await settled();
  elements.forEach((element, index) => expectDrawn(element, texts[index]));
  expect(elements.map((element) => plain(element.plainText))).to.deep.equal(texts);
}

/** A new shadow root with this markup, on the first element that `selector` finds. */
export async function attachShadow(page, selector, markup) {
  const root = page.querySelector(selector).attachShadow({ mode: 'open' });
  root.innerHTML = markup;
  await settled();
  return root;
}

/** How many times any quantity is drawn while `act` runs. */
export async function countDraws(act) {
  const { prototype } = customElements.get('unit-text');
  const { redraw } = prototype;
  let draws = 0;
  prototype.redraw = function (...given) {
    draws++;
    return redraw.apply(this, given);
  };
  try {
    await act();
  } finally {
    delete prototype.redraw;
  }
  return draws;
}
