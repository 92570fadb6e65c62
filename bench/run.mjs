// The benchmark. `node bench/run.mjs` runs it on dist/ as it stands, without building.
import { openBrowser } from './browser.mjs';
import { CONTESTANTS, TABLES } from './contestants.mjs';
import { sampleEngine } from './engine.mjs';
import { readOptions } from './options.mjs';
import { distinctQuantities } from './quantities.mjs';
import { printEngine, printMachine, printRace } from './report.mjs';

const { only, mixes, sizes, cells, rounds } = readOptions();
const chosen = Object.entries(CONTESTANTS).filter(([name]) => only.includes(name));
const browser = await openBrowser({ ...Object.fromEntries(chosen), ...TABLES });

/** Contestants take turns, and a new one opens each round, so that a busy spell falls on all alike. */
async function race(title, names, quantities) {
  if (!names.length) return;
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length];
      samples.get(name).push(await browser.sample(name, quantities));
    }
  }
  printRace(title, quantities.length, samples);
}

try {
  printMachine(browser.version, rounds);
  for (const mix of mixes) {
    // Only the plain mix has a TeX form.
    const names = chosen.filter(([, { library }]) => mix === 'plain' || !library).map(([name]) => name);
    for (const size of sizes) await race(`${mix} quantities`, names, distinctQuantities(size, mix));
  }
  if (only.includes('table')) await race('table cells', Object.keys(TABLES), distinctQuantities(cells));
} finally {
  await browser.close();
}
if (only.includes('engine')) printEngine(sampleEngine(rounds));
