// Writes dist/site: Eleventy makes the demo from pages/ and the manual from docs/, and Pagefind indexes them.
// It copies what the main build wrote, so it runs after that.
import { rmSync } from 'node:fs';
import Eleventy from '@11ty/eleventy';
import * as pagefind from 'pagefind';
import { root } from '../scripts/project.mjs';

const OUTPUT = 'dist/site';

function check({ errors, ...result }) {
  if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join(' ')}`);
  return result;
}

// Eleventy takes its paths from the working directory.
process.chdir(root);
rmSync(OUTPUT, { recursive: true, force: true });
await new Eleventy('demo/pages', OUTPUT, { configPath: 'demo/eleventy.config.mjs', quietMode: true }).write();

try {
  const { index } = check(await pagefind.createIndex());
  check(await index.addDirectory({ path: OUTPUT }));
  check(await index.writeFiles({ outputPath: `${OUTPUT}/pagefind` }));
} finally {
  await pagefind.close();
}
