import type { LabelSet } from '../labels.js';
import { fallbacksOf, modernTagOf, scriptOf } from '../locale.js';

/** Language packs file their labels under this global, by tag, since they may load before the engine. */
const LABELS = Symbol.for('unit-text.locales');

interface Registries {
  [LABELS]?: Record<string, LabelSet>;
}

export interface Pack {
  tag: string;
  labels: LabelSet;
}

const loadedLabels = (): Record<string, LabelSet> => (globalThis as Registries)[LABELS] ?? {};

/** The nearest loaded pack in the language and the script of a normalized tag. */
export function findPack(wanted: string): Pack | undefined {
  const loaded = loadedLabels();
  const script = scriptOf(wanted);
  const tag = fallbacksOf(modernTagOf(wanted)).find(
    (fallback) => Object.hasOwn(loaded, fallback) && (script === undefined || scriptOf(fallback) === script),
  );
  return tag === undefined ? undefined : { tag, labels: loaded[tag]! };
}
