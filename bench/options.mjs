import { parseArgs } from 'node:util';
import { CONTESTANTS } from './contestants.mjs';
import { MIXES } from './quantities.mjs';

const PARTS = [...Object.keys(CONTESTANTS), 'table', 'engine'];

const USAGE = `Usage: npm run bench -- [options]
  --only    any of ${PARTS.join(',')} (all)
  --mixes   any of ${Object.keys(MIXES).join(',')} (all)
  --sizes   quantities on a page (200,2000,20000)
  --cells   cells in the table (10000)
  --rounds  samples of each (5)`;

function toCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`"${text}" is not a count.`);
  return Number(text);
}

function toChoices(text, choices) {
  const chosen = text.split(',');
  const unknown = chosen.find((name) => !choices.includes(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is not a part of the benchmark.`);
  return chosen;
}

/** Reads the command line, or explains it and exits. */
export function readOptions() {
  const option = (value) => ({ type: 'string', default: value });
  try {
    const { values } = parseArgs({
      options: {
        only: option(PARTS.join()),
        mixes: option(Object.keys(MIXES).join()),
        sizes: option('200,2000,20000'),
        cells: option('10000'),
        rounds: option('5'),
      },
    });
    return {
      only: toChoices(values.only, PARTS),
      mixes: toChoices(values.mixes, Object.keys(MIXES)),
      sizes: values.sizes.split(',').map(toCount),
      cells: toCount(values.cells),
      rounds: toCount(values.rounds),
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
