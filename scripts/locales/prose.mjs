// The words with which each language's prose is scanned: a file in prose/, named for the language.
import { readdirSync } from 'node:fs';

const FOLDER = new URL('prose/', import.meta.url);

const tables = new Map();
for (const file of readdirSync(FOLDER)) {
  tables.set(file.replace('.mjs', ''), (await import(new URL(file, FOLDER))).default);
}

export const proseOf = (tag) => tables.get(tag) ?? tables.get(tag.split('-')[0]);
