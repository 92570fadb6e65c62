// Writes dist/: tsc compiles the modules, Rollup makes the classic script from those, and the WordPress plugin packs it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LICENCES } from './build/licences.mjs';
import { root } from './project.mjs';

async function node(...args) {
  const [status] = await once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }), 'exit');
  // The step has printed its own error.
  if (status !== 0) process.exit(1);
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
await node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json');
await Promise.all([
  node('node_modules/rollup/dist/bin/rollup', '--config'),
  node('scripts/build/manifest.mjs'),
  node('scripts/locales/build.mjs'),
]);
for (const [name, text] of Object.entries(LICENCES)) writeFileSync(join(root, 'dist', name), text);
await node('scripts/build/wordpress.mjs');
