// The benchmark. `node bench/run.mjs` runs it on dist/ as it stands, without building.
import { openBrowser } from './browser.mjs';
import { CONTESTANTS, TABLES } from './contestants.mjs';
import { sampleEngine } from './engine.mjs';
import { readOptions } from './options.mjs';
import { distinctQuantities } from './quantities.mjs';
import { printEngine, printMachine, printRace } from './report.mjs';
import { takeTurns } from './turns.mjs';

const { only, mixes, sizes, cells, rounds } = readOptions();
const chosen = Object.entries(CONTESTANTS).filter(([name]) => only.includes(name));
const browser = await openBrowser({ ...Object.fromEntries(chosen), ...TABLES });

async function race(title, names, quantities) {
  if (!names.length) return;
  const samples = await takeTurns(names, rounds, (name) => browser.sample(name, quantities));
  printRace(title, quantities.length, samples);
}

try {
  printMachine(browser.version, rounds);
  console.log(
    'CPU is the main thread’s, with style and layout as parts of it; B is heap after a collection.\n',
  );
  for (const mix of mixes) {
    // Only the plain mix has a TeX form.
    const names = chosen
      .filter(([, { library, isPlainOnly }]) => mix === 'plain' || !(library || isPlainOnly))
      .map(([name]) => name);
    for (const size of sizes) await race(`${mix} quantities`, names, distinctQuantities(size, mix));
  }
  if (only.includes('table')) await race('table cells', Object.keys(TABLES), distinctQuantities(cells));
} finally {
  await browser.close();
}
if (only.includes('engine')) printEngine(sampleEngine(rounds));
