// The benchmark. `node bench/run.mjs` runs it on dist/ as it stands, without building.
import { openBrowser } from './browser.mjs';
import { CONTESTANTS, TABLES } from './contestants.mjs';
import { sampleEngine } from './engine.mjs';
import { readOptions } from './options.mjs';
import { distinctQuantities } from './quantities.mjs';
import { printEngine, printMachine, printRace } from './report.mjs';

const { only, sizes, cells, rounds } = readOptions();
const browser = await openBrowser({ ...CONTESTANTS, ...TABLES });

/** Contestants take turns, and a new one opens each round, so that a busy spell falls on all alike. */
async function race(title, names, count) {
  const quantities = distinctQuantities(count);
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const turn of names.keys()) {
      const name = names[(round + turn) % names.length];
      samples.get(name).push(await browser.sample(name, quantities));
    }
  }
  printRace(title, count, samples);
}

try {
  printMachine(browser.version, rounds);
  const names = Object.keys(CONTESTANTS).filter((name) => only.includes(name));
  if (names.length) for (const size of sizes) await race('distinct quantities', names, size);
  if (only.includes('table')) await race('table cells', Object.keys(TABLES), cells);
} finally {
  await browser.close();
}
if (only.includes('engine')) printEngine(sampleEngine(rounds));
