// The elements of the extras are plain tags to the core, and would do nothing without a word.
import { needsWhole } from '../engine/internal.js';

const TAGS = ['units-find', 'units-switch', 'units-rule'];

function report(): void {
  if (customElements.get('units-find')) return;
  const unserved = TAGS.filter((tag) => document.querySelector(tag)).map((tag) => `<${tag}>`);
  if (document.querySelector('script[data-find], script[data-switch]'))
    unserved.push('Finding by a selector');
  for (const what of unserved) console.warn('unit-text:', needsWhole(what).message);
}

/** It waits for the whole page, and for any script that brings the extras after all. */
export function reportUnserved(): void {
  if (!('document' in globalThis)) return;
  if (document.readyState === 'complete') setTimeout(report);
  else addEventListener('load', report);
}
