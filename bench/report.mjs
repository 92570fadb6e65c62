// Prints samples as medians, and their ratios against the targets.
import { availableParallelism, cpus, loadavg, platform, totalmem } from 'node:os';

const TARGETS = [
  { of: 'unit-text', to: 'lit', bound: 'at most', must: 1.75, aim: 1.25 },
  { of: 'temml', to: 'unit-text', bound: 'at least', must: 2.5, aim: 3.5 },
  { of: 'katex', to: 'unit-text', bound: 'at least', must: 5, aim: 7 },
  { of: 'aligned', to: 'unaligned', bound: 'at most', must: 2 },
];

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const whole = (value) => Math.round(value).toLocaleString('en');
const spread = (values) => `${whole(Math.min(...values))}–${whole(Math.max(...values))}`;

function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => cell[column ? 'padStart' : 'padEnd'](widths[column]);
  console.log(`${rows.map((row) => `  ${row.map(pad).join('   ')}`).join('\n')}\n`);
}

function judge({ of, to, bound, must, aim }, ratio) {
  const meets = (target) => (bound === 'at most' ? ratio <= target : ratio >= target);
  const verdict = meets(aim) ? 'meets the aim' : meets(must) ? 'meets the must' : 'FALLS SHORT';
  return [`${of} / ${to}`, `${ratio.toFixed(2)}×`, `${bound} ${must}×`, aim ? `${aim}×` : '', verdict];
}

export function printMachine(browser, rounds) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const load = `load ${loadavg()[0].toFixed(1)}`;
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${platform()}, ${load}`);
  console.log(`${browser}, Node ${process.versions.node}; medians of ${rounds}`);
  console.log(
    'CPU is the main thread’s, with style and layout as parts of it; B is heap after a collection.\n',
  );
}

/** `samples` maps each contestant to its samples, all of `count` quantities. */
export function printRace(title, count, samples) {
  const all = (name, figure) => samples.get(name).map((sample) => sample[figure]);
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

  const verdicts = TARGETS.filter(({ of, to }) => samples.has(of) && samples.has(to)).map((target) =>
    judge(target, time(target.of) / time(target.to)),
  );
  if (verdicts.length) printTable([['', 'ratio', 'must', 'aim', ''], ...verdicts]);
  if (samples.has('unit-text')) {
    const changes = all('unit-text', 'change');
    console.log(
      `  Changing one <units-config> above them: ${whole(median(changes))} ms (${spread(changes)})\n`,
    );
  }
}

export function printEngine(rates) {
  console.log('The engine in Node\n');
  printTable([
    ['', 'quantities/s', 'range'],
    ...rates.map(([name, values]) => [name, whole(median(values)), spread(values)]),
  ]);
}
