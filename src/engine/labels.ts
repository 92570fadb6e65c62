import { isLanguage, normalizeTag } from './locale.js';

/** Labels by internal name. */
export type LabelSet = Readonly<Record<string, string>>;

/** The label sets that hold for one quantity, nearest first. */
export interface Labels {
  sets: LabelSet[];
  /** Those of `sets` that are language packs. */
  packs: LabelSet[];
  /** The language to count and write numbers in. */
  tag: string;
  /** The built-in English names and words apply. */
  english: boolean;
}

/** Language packs file themselves under this global, since they may load before the engine. */
export const PACKS = Symbol.for('unit-text.locales');

/** An own property only: `constructor` is no label. */
export const labelIn = <T>(set: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(set, name) ? set[name] : undefined;

export function findLabel({ sets }: Labels, name: string): string | undefined {
  for (const set of sets) if (Object.hasOwn(set, name)) return set[name];
  return undefined;
}

/** `de-ch`, then `de`. */
const fallbacksOf = (tag: string): string[] =>
  tag ? tag.split('-', 8).map((_, index, parts) => parts.slice(0, parts.length - index).join('-')) : [];

/** `pageSets` holds the page's own sets by normalized name, and its base labels under the empty one. */
export function resolveLabels(
  pageSets: ReadonlyMap<string, LabelSet>,
  language?: string,
  lang?: string,
): Labels {
  const loaded = (globalThis as { [PACKS]?: Record<string, LabelSet> })[PACKS] ?? {};
  const [name, pageTag] = [normalizeTag(language), normalizeTag(lang)];
  const sets: LabelSet[] = [];
  const packs: LabelSet[] = [];
  const tag = name && isLanguage(name) ? name : pageTag;
  for (const start of [name, pageTag]) {
    const tags = fallbacksOf(start);
    // A second pack would bring in another language or script.
    const found =
      start === tag ? tags.flatMap<LabelSet>((tag) => labelIn(loaded, tag) ?? []).slice(0, 1) : [];
    sets.push(...tags.flatMap<LabelSet>((tag) => pageSets.get(tag) ?? []), ...found);
    packs.push(...found);
  }
  sets.push(pageSets.get('') ?? {});
  return { sets, packs, tag, english: /^(en\b|$)/.test(tag) };
}
