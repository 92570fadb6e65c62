// Runs `npm ci` when node_modules does not match the lockfile. It can import only what Node has built in.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './project.mjs';

function packagesIn(lockfile) {
  const path = join(root, lockfile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

const installed = packagesIn('node_modules/.package-lock.json');
const stale = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version,
);

if (stale) {
  console.log('Installing the dependencies…');
  // No dependency needs its install script, and ours would build a second time.
  npm(['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund']);
}
