// Reports the size of both scripts, and fails if the core has outgrown its budget.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './project.mjs';

const CORE_BUDGET = 78_000;

const bytes = (count) => count.toLocaleString('en');

function report(file) {
  const script = readFileSync(join(root, file));
  const gzipped = gzipSync(script, { level: 9 }).length;
  console.log(`${file}: ${bytes(script.length)} bytes, ${bytes(gzipped)} gzipped`);
  return gzipped;
}

report('dist/unit-text.js');
const excess = report('dist/unit-text-core.js') - CORE_BUDGET;
if (excess > 0) {
  console.error(`The core is ${bytes(excess)} bytes over its budget of ${bytes(CORE_BUDGET)}.`);
  process.exitCode = 1;
}
