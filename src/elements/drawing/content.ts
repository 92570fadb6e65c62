// `innerText` and the selection's string read the light DOM, and only what is rendered of it.
import { mayRunLeftward } from '../../engine/internal.js';
import { create } from './create.js';
import type { Drawing } from './draw.js';
import { CAN_HOLD_SPACES, SPEAKS_IN_ANNOTATION } from './speech.js';
import { allowTripleClicks } from './triple-click.js';

const FOCUSABLE = '[href], [tabindex], [contenteditable], button, input, select, textarea';

/** What the content said when the host got its `value`. */
const fallbacks = new WeakMap<Element, { value: string; text: string }>();

/** Content that stays as it is while the `value` changes is another quantity. */
function isOutdated(host: Element, value: string): boolean {
  const text = host.textContent;
  const known = fallbacks.get(host);
  if (known?.text === text) return known.value !== value;
  fallbacks.set(host, { value, text });
  return false;
}

let prototype: Element | undefined;

function createSlot(host: Element): Element {
  // What is inert is not in the selection's string, so an annotation is better where that will do.
  prototype ??= create('slot', {
    class: 'source',
    ...(SPEAKS_IN_ANNOTATION ? { 'aria-hidden': 'true' } : { inert: '' }),
  });
  const slot = prototype.cloneNode() as Element;
  if (CAN_HOLD_SPACES && !host.firstElementChild && !mayRunLeftward(host.textContent)) return slot;
  slot.classList.add('shut');
  if (host.querySelector(FOCUSABLE)) slot.setAttribute('inert', '');
  return slot;
}

/** Renders the host's content at no size. It is not heard, copied or found, since the drawing stands for it. */
export function keepContent(host: Element, value: string, { seen, heard }: Drawing): void {
  if (!host.firstChild || (value && isOutdated(host, value))) return;
  allowTripleClicks(host.ownerDocument);
  // Chromium reads a slot's text into the name of a link, unless all that is around the slot is hidden.
  (SPEAKS_IN_ANNOTATION ? heard : seen).append(createSlot(host));
}
