import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from '../scripts/project.mjs';

const dist = join(root, 'dist');
const languageNames = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

const filesIn = (folder) =>
  readdirSync(join(dist, folder))
    .map((name) => folder + name)
    .filter((path) => statSync(join(dist, path)).isFile());

const gzippedKilobytes = (path) => Math.round(gzipSync(readFileSync(join(dist, path))).length / 1000);

/** What the build wrote for use without npm. Each has the same path in the site as in dist/. */
export const DOWNLOADS = Object.fromEntries(
  [...filesIn(''), ...filesIn('locales/')].map((path) => [path, { kilobytes: gzippedKilobytes(path) }]),
);

export const PACKS = Object.keys(DOWNLOADS)
  .flatMap((path) => {
    const tag = /^locales\/(.+)\.js$/.exec(path)?.[1];
    return tag ? { path, tag, name: languageNames.of(tag) } : [];
  })
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));
