// Pages a second and peak memory of the command line: `node bench/site.mjs [counts]`, on dist/ as it stands.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../scripts/project.mjs';
import { distinctQuantities } from './quantities.mjs';

const COMMAND = join(root, 'dist/esm/integrations/cli/main.js');
const QUANTITIES_A_PAGE = 20;
const PAGES_A_FOLDER = 100;
const PROSE =
  'The sample was <a href="/methods/">prepared as before</a>, and left to settle overnight. '.repeat(5);

/** Has the command write its own peak memory and processor time to a fourth stream. */
const METER = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`)}`;

const pageOf = (quantities) => `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><title>A page</title></head><body>
<units-config name="default" separator="small"></units-config>
${quantities.map(({ source }) => `<p>${PROSE}It gave <unit-text>${source}</unit-text>.</p>`).join('\n')}
</body></html>`;

function writeSite(folder, count) {
  const quantities = distinctQuantities(count * QUANTITIES_A_PAGE);
  for (let index = 0; index < count; index++) {
    const section = join(folder, String(Math.floor(index / PAGES_A_FOLDER)));
    const own = quantities.slice(index * QUANTITIES_A_PAGE, (index + 1) * QUANTITIES_A_PAGE);
    mkdirSync(section, { recursive: true });
    writeFileSync(join(section, `${index}.html`), pageOf(own));
  }
}

function measure(command, folder, pages) {
  const start = performance.now();
  const { status, stderr, output } = spawnSync(
    process.execPath,
    ['--import', METER, COMMAND, command, folder],
    {
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3]);
  return {
    command,
    pages,
    'pages a second': Math.round(pages / seconds),
    'a CPU second': Math.round(pages / ((userCPUTime + systemCPUTime) / 1e6)),
    'peak MB': Math.round(maxRSS / 1024),
  };
}

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
const rows = counts.flatMap((count) => {
  const folder = mkdtempSync(join(tmpdir(), 'unit-text-'));
  try {
    writeSite(folder, count);
    return ['check', 'render'].map((command) => measure(command, folder, count));
  } finally {
    rmSync(folder, { recursive: true });
  }
});
console.log(`${cpus()[0].model}, ${cpus().length} cores; Node ${process.versions.node}`);
console.table(rows);
