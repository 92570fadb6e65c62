// Prints samples as medians, and their ratios.
import { availableParallelism, cpus, loadavg, platform, totalmem } from 'node:os';

const RATIOS = [
  { of: 'unit-text', to: 'release' },
  { of: 'unit-text', to: 'lit' },
  { of: 'core', to: 'lit' },
  { of: 'rendered', to: 'html' },
  { of: 'temml', to: 'unit-text' },
  { of: 'katex', to: 'unit-text' },
  { of: 'decimal', to: 'unaligned' },
  { of: 'parts', to: 'decimal' },
];

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const figuresOf = (samples, figure) => samples.map((sample) => sample[figure]);
const whole = (value) => Math.round(value).toLocaleString('en');
const spread = (values) => `${whole(Math.min(...values))}–${whole(Math.max(...values))}`;

function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => cell[column ? 'padStart' : 'padEnd'](widths[column]);
  console.log(`${rows.map((row) => `  ${row.map(pad).join('   ')}`).join('\n')}\n`);
}

export function printMachine(browser, rounds) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const load = `load ${loadavg()[0].toFixed(1)}`;
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${platform()}, ${load}`);
  console.log(`${browser}, Node ${process.versions.node}; medians of ${rounds}\n`);
}

/** `samples` maps each contestant to its samples, all of `count` quantities. */
export function printRace(title, count, samples) {
  const all = (name, figure) => figuresOf(samples.get(name), figure);
  const time = (name) => median(all(name, 'time'));
  console.log(`${whole(count)} ${title}, insertion to finished layout\n`);
  printTable([
    ['', 'ms', 'range', 'µs each', 'CPU ms', 'style', 'layout', 'JS B each', 'Blink B each'],
    ...[...samples.keys()].map((name) => [
      name,
      whole(time(name)),
      spread(all(name, 'time')),
      whole((time(name) * 1000) / count),
      ...['cpu', 'style', 'layout', 'scriptHeap', 'blinkHeap'].map((figure) =>
        whole(median(all(name, figure))),
      ),
    ]),
  ]);

  const ratios = RATIOS.filter(({ of, to }) => samples.has(of) && samples.has(to)).map(({ of, to }) => [
    `${of} / ${to}`,
    ...['time', 'cpu', 'layout'].map(
      (figure) => `${(median(all(of, figure)) / median(all(to, figure))).toFixed(2)}×`,
    ),
  ]);
  if (ratios.length) printTable([['', 'time', 'CPU', 'layout'], ...ratios]);

  const changes = [...samples.keys()]
    .filter((name) => all(name, 'change').every(Boolean))
    .map((name) => [name, whole(median(all(name, 'change'))), spread(all(name, 'change'))]);
  if (changes.length) printTable([['Changing one <units-config> above them', 'ms', 'range'], ...changes]);
}

/** `samples` maps each page to its visits. The first is the yardstick. */
export function printVisits(samples) {
  const layoutOf = (visits) => median(figuresOf(visits, 'layout'));
  const [yardstick] = samples.values();
  console.log('A first visit, in ms from navigation\n');
  printTable([
    ['', 'first paint', 'final layout', 'range', 'multiple', 'layout shift'],
    ...[...samples].map(([name, visits]) => [
      name,
      whole(median(figuresOf(visits, 'paint'))),
      whole(layoutOf(visits)),
      spread(figuresOf(visits, 'layout')),
      `${(layoutOf(visits) / layoutOf(yardstick)).toFixed(1)}×`,
      median(figuresOf(visits, 'shift')).toFixed(3),
    ]),
  ]);
}

/** `samples` maps each build to the times of its first steps. */
export function printStarts(samples) {
  const steps = Object.keys([...samples.values()][0][0]);
  console.log('The first of each kind on a page, in ms of script, unthrottled\n');
  printTable([
    ['', ...steps.flatMap((step) => [step, 'range'])],
    ...[...samples].map(([name, starts]) => [
      name,
      ...steps.flatMap((step) => [
        median(figuresOf(starts, step)).toFixed(1),
        spread(figuresOf(starts, step)),
      ]),
    ]),
  ]);
}

export function printEngine(rates) {
  console.log('The engine in Node\n');
  printTable([
    ['', 'quantities/s', 'range'],
    ...rates.map(([name, values]) => [name, whole(median(values)), spread(values)]),
  ]);
}
