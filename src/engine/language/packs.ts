import { fallbacksOf, modernTagOf, scriptOf } from '../support/locale.js';

/** Labels by internal name. */
export type LabelSet = Readonly<Record<string, string>>;

/** What a pack reads, besides the labels that it writes. */
export interface Wordlist {
  /** More values for a label, under the label's key. */
  synonyms: Readonly<Record<string, readonly string[]>>;
  /** The power of ten that each word for a large count names. */
  counts: Readonly<Record<string, number>>;
  /** Words that may mean either of two units, and are reported. */
  ambiguous: readonly string[];
  /** English abbreviations that the language writes for something else: `st` in Swedish. */
  falseFriends?: readonly string[];
}

export interface Pack {
  tag: string;
  labels: LabelSet;
  wordlist?: Wordlist;
}

// Packs file themselves under these globals, by tag, since they may load before the engine.
const LABELS = Symbol.for('unit-text.locales');
const WORDLISTS = Symbol.for('unit-text.wordlists');

const registries = globalThis as {
  [LABELS]?: Record<string, LabelSet>;
  [WORDLISTS]?: Record<string, Wordlist>;
};

const isLoaded = (tag: string): boolean => Object.hasOwn(registries[LABELS] ?? {}, tag);

const packAt = (tag: string): Pack => ({
  tag,
  labels: registries[LABELS]![tag]!,
  wordlist: registries[WORDLISTS]?.[tag],
});

/** The nearest loaded pack in the language and the script of a normalized tag. */
export function findPack(wanted: string): Pack | undefined {
  // Asking Intl about a tag takes milliseconds the first time, which a page with no pack is spared.
  if (!registries[LABELS]) return undefined;
  const script = scriptOf(wanted);
  const tag = fallbacksOf(modernTagOf(wanted)).find(
    (fallback) => isLoaded(fallback) && (script === undefined || scriptOf(fallback) === script),
  );
  return tag === undefined ? undefined : packAt(tag);
}

/** Each loaded pack, once for every tag that it serves. */
export const loadedPacks = (): Pack[] => Object.keys(registries[LABELS] ?? {}).map(packAt);

/** It grows with each pack that loads, which tells a cache to start over. */
export const countPacks = (): number => Object.keys(registries[LABELS] ?? {}).length;
