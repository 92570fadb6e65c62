import { parseArgs } from 'node:util';
import { CONTESTANTS } from './contestants.mjs';

const PARTS = [...Object.keys(CONTESTANTS), 'table', 'engine'];

const USAGE = `Usage: npm run bench -- [options]
  --only    any of ${PARTS.join(',')} (all)
  --sizes   quantities on a page (2000,20000)
  --cells   cells in the table (10000)
  --rounds  samples of each (5)`;

function toCount(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`"${text}" is not a count.`);
  return Number(text);
}

function toPart(text) {
  if (!PARTS.includes(text)) throw new Error(`"${text}" is not a part of the benchmark.`);
  return text;
}

/** Reads the command line, or explains it and exits. */
export function readOptions() {
  const option = (value) => ({ type: 'string', default: value });
  try {
    const { values } = parseArgs({
      options: {
        only: option(PARTS.join()),
        sizes: option('2000,20000'),
        cells: option('10000'),
        rounds: option('5'),
      },
    });
    return {
      only: values.only.split(',').map(toPart),
      sizes: values.sizes.split(',').map(toCount),
      cells: toCount(values.cells),
      rounds: toCount(values.rounds),
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
