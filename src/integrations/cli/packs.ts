import { readdirSync } from 'node:fs';
import { normalizeTag } from '../../engine/internal.js';

const FOLDER = new URL('../../locales/', import.meta.url);

const languageOf = (tag: string): string | undefined => normalizeTag(tag).split('-')[0];

const listPacks = (): string[] => readdirSync(FOLDER).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);

/** A tag with no pack of its own, such as `de-CH`, stands for those of its language. */
function packsFor(tag: string): string[] {
  const packs = listPacks();
  const own = packs.filter((pack) => normalizeTag(pack) === normalizeTag(tag));
  return own.length > 0 ? own : packs.filter((pack) => languageOf(pack) === languageOf(tag));
}

export const hasPack = (tag: string): boolean => packsFor(tag).length > 0;

export async function loadPacks(tags: readonly string[]): Promise<void> {
  for (const tag of tags) {
    const packs = packsFor(tag);
    if (packs.length === 0)
      throw new Error(`There is no language pack for “${tag}”: use ${listPacks().join(', ')}.`);
    for (const pack of packs) await import(new URL(`${pack}.js`, FOLDER).href);
  }
}

/** The packs that the pages load, and `tags` do not. */
export function forgottenPacks(inPages: ReadonlySet<string>, tags: readonly string[]): string[] {
  if (inPages.size === 0) return [];
  const loaded = tags.flatMap(packsFor);
  return listPacks().filter((pack) => inPages.has(pack) && !loaded.includes(pack));
}
