// A translator rewrites “1,500 kg” as “1.500 kg”, which would then be read as a thousand times less.
import type { ValidSettings } from '../engine/internal.js';

/** The settings that write a number anew. */
const REWRITING = ['places', 'figures', 'notation', 'method', 'group', 'uncertainty'] as const;

/** A number whose marks depend on the language. */
const HAS_MARKS = /\d[.,]\d|\d{4}/;

/** Where the source is only shown, its translation is as good, and the author's element can stay as it is. */
function dependsOnReading(source: string, settings: ValidSettings): boolean {
  const { to, system = 'none' } = settings;
  if (to !== undefined || system !== 'none') return true;
  return REWRITING.some((name) => settings[name] !== undefined) && HAS_MARKS.test(source);
}

/** Keeps translators from a quantity's content, where that is its source. An editor would save the attribute. */
export function keepUntranslated(host: Element, settings: ValidSettings): void {
  if (!dependsOnReading(host.textContent, settings) || host.hasAttribute('translate')) return;
  if (!host.closest('[contenteditable]')) host.setAttribute('translate', 'no');
}
