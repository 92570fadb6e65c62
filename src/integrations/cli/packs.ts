import { readdirSync } from 'node:fs';
import { normalizeTag } from '../../engine/internal.js';

const FOLDER = new URL('../../locales/', import.meta.url);

const languageOf = (tag: string): string | undefined => normalizeTag(tag).split('-')[0];

/** A tag with no pack of its own, such as `de-CH`, loads those of its language. */
export async function loadPacks(tags: readonly string[]): Promise<void> {
  if (tags.length === 0) return;
  const packs = readdirSync(FOLDER).flatMap((file) => /^(.+)\.js$/.exec(file)?.[1] ?? []);
  for (const tag of tags) {
    const own = packs.filter((pack) => normalizeTag(pack) === normalizeTag(tag));
    const wanted = own.length > 0 ? own : packs.filter((pack) => languageOf(pack) === languageOf(tag));
    if (wanted.length === 0) {
      throw new Error(`There is no language pack for “${tag}”: use ${packs.join(', ')}.`);
    }
    for (const pack of wanted) await import(new URL(`${pack}.js`, FOLDER).href);
  }
}
