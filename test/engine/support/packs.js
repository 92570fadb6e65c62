import { readdirSync } from 'node:fs';

/** The tag of each pack that is built. */
export const TAGS = readdirSync(new URL('../../../dist/locales', import.meta.url)).flatMap(
  (file) => /(.+)\.js$/.exec(file)?.[1] ?? [],
);

/** Loads every pack, and gives their labels by tag. */
export async function loadPacks() {
  const packs = {};
  for (const tag of TAGS) packs[tag] = (await import(`unit-text/locales/${tag}`)).default;
  return packs;
}
