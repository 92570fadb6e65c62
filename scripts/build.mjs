// Writes dist/: tsc compiles the modules, and Rollup makes the classic script from those.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

async function node(...args) {
  const [status] = await once(spawn(process.execPath, args, { cwd: root, stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new Error(`${args.join(' ')} failed.`);
}

async function buildCode() {
  await node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json');
  await node('node_modules/rollup/dist/bin/rollup', '--config');
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
await Promise.all([buildCode(), node('scripts/build/manifest.mjs')]);
