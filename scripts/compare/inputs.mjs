// The sources and settings on which two builds are compared.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { measurement } from '../../test/engine/support/measurements.js';
import { anySource, wellFormed } from '../../test/engine/support/sources.js';
import { root } from '../project.mjs';

const SEED = 1875;

/** Only settings that every release has, so that a difference is never just a new feature. */
export const SETTINGS = [
  {},
  { places: 1, method: 3, group: 'auto' },
  { figures: 2, notation: 'scientific', uncertainty: 'compact' },
  { notation: 'prefix', per: 'power', rangeUnit: 'repeat' },
  { form: 'long', per: 'fraction' },
  { lang: 'de', method: 'locale' },
  { lang: 'ru', order: 'reverse' },
  { system: 'other' },
  { system: 'us', sourceLang: 'en-US' },
  { to: 'ft in, lb, °F, gal, lb ft, t/h', sourceLang: 'en-GB' },
];

const linesOf = (file) => readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);

/** The sources in a file: the `input` of each JSON line, or else the last column of each line. */
export const sourcesIn = (file) =>
  linesOf(file).map((line) => (file.endsWith('.jsonl') ? JSON.parse(line).input : line.split('\t').at(-1)));

export function caseSources() {
  const folder = join(root, 'test/cases');
  return readdirSync(folder)
    .flatMap((name) => sourcesIn(join(folder, name)))
    .filter((source) => source !== undefined);
}

/** So many different sources: well-formed ones, measurements and damaged text. */
export function generatedSources(count) {
  const source = fc.oneof(
    { weight: 2, arbitrary: wellFormed },
    measurement.map((item) => item.source),
    anySource,
  );
  const sources = new Set();
  for (let round = 0; sources.size < count; round++) {
    for (const text of fc.sample(source, { seed: SEED + round, numRuns: count - sources.size }))
      sources.add(text);
  }
  return [...sources];
}
