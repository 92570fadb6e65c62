// The engine alone, in Node.
import { toHTML, typesetUnit } from '../dist/esm/engine/index.js';
import { distinctQuantities } from './quantities.mjs';

const COUNT = 20_000;

const JOBS = {
  typesetUnit: (source) => typesetUnit(source),
  'typesetUnit, toHTML': (source) => toHTML(typesetUnit(source)),
};

/** Quantities per second for each job, one figure a round, after a round to warm up. */
export function sampleEngine(rounds) {
  const sources = distinctQuantities(COUNT).map(({ source }) => source);
  const rateOf = (job) => {
    const start = performance.now();
    for (const source of sources) job(source);
    return (COUNT * 1000) / (performance.now() - start);
  };
  return Object.entries(JOBS).map(([name, job]) => [
    name,
    Array.from({ length: rounds + 1 }, () => rateOf(job)).slice(1),
  ]);
}
