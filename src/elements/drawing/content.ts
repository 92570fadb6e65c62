// `innerText` and the selection's string read the light DOM, and only what is rendered of it.
import { mayRunLeftward } from '../../engine/internal.js';
import { create } from './create.js';
import { allowTripleClicks } from './triple-click.js';

/** Firefox leaves an annotation out of a search and a copy, but not out of the selection's string. */
const skipsAnnotations =
  typeof CSS === 'object' && 'supports' in CSS && CSS.supports('-moz-appearance', 'none');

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

function createSlot(host: Element): Element {
  const hasMarkup = host.firstElementChild !== null;
  const slot = create('slot', hasMarkup ? { class: 'shut' } : {});
  if (skipsAnnotations && !host.querySelector(FOCUSABLE))
    return create('rt', { 'aria-hidden': 'true' }, slot);
  if (hasMarkup) allowTripleClicks(host.ownerDocument);
  slot.setAttribute('inert', '');
  return slot;
}

/** Renders the host's content at no size, inside its speech. It is not heard, copied or found, since the drawing is. */
export function keepContent(host: Element, value: string, speech: Element): void {
  if (!host.firstChild || (value && isOutdated(host, value))) return;
  if (mayRunLeftward(host.textContent)) speech.setAttribute('dir', 'ltr');
  speech.append(createSlot(host));
}
