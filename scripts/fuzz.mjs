// Fuzzes the built engine, then checks that its time grows linearly: node scripts/fuzz.mjs [seconds] [seed]
import fc from 'fast-check';
import {
  keepsEveryDigit,
  readsBack,
  reportsInsideTheSource,
  writesEveryOutput,
} from '../test/engine/support/invariants.js';
import {
  anySettings,
  anySource,
  fragment,
  layoutSettings,
  wellFormed,
} from '../test/engine/support/sources.js';
import {
  anyTeX,
  hasItsValue,
  knownCall,
  losesNothingInSilence,
  writesSoundTeX,
} from '../test/engine/support/tex-sources.js';

const [seconds = 60, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number);

const PROPERTIES = [
  [writesEveryOutput, anySource, anySettings],
  [reportsInsideTheSource, anySource, anySettings],
  [keepsEveryDigit, anySource, layoutSettings],
  [readsBack, wellFormed, fc.constant({})],
  [writesEveryOutput, anyTeX, anySettings],
  [reportsInsideTheSource, anyTeX, anySettings],
  [losesNothingInSilence, anyTeX, fc.constant({})],
  [writesSoundTeX, fc.oneof(anyTeX, anySource), anySettings],
  [hasItsValue, knownCall, fc.constant({})],
];
const BATCH = 1000;
const MAX_REPORTS = 5;

function fuzz([invariant, sources, settings], milliseconds) {
  const end = Date.now() + milliseconds;
  let [inputs, failures] = [0, 0];
  for (let round = 0; Date.now() < end && failures < MAX_REPORTS; round++) {
    const run = fc.check(fc.property(sources, settings, invariant), { seed: seed + round, numRuns: BATCH });
    inputs += run.numRuns;
    if (!run.failed) continue;
    failures++;
    console.log(JSON.stringify(run.counterexample), run.errorInstance.message);
  }
  console.log(`${invariant.name}: ${inputs} inputs, ${failures} failures`);
  return failures;
}

/** The best of several runs, since a busy machine only ever adds time. */
function timeOf(source, runs) {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    writesEveryOutput(source, {});
    return performance.now() - start;
  });
  return Math.min(...times);
}

/** Four times the text should take four times as long; sixteen times is quadratic. */
function growsTooFast([head, piece, tail], runs) {
  const [short, long] = [250, 1000].map((length) =>
    timeOf((head + piece.repeat(length)).slice(0, length - tail.length) + tail, runs),
  );
  return long > 5 && long / short > 9;
}

function findSlowShapes() {
  const piece = fc.tuple(fragment, fc.constantFrom('', ' ', '/', '-')).map((parts) => parts.join(''));
  const shape = fc.tuple(fc.constantFrom('', '5 ', '5 m ', '1.'), piece, fc.constantFrom('', '$'));
  const shapes = fc.sample(shape, { seed, numRuns: seconds * 5 });
  const slow = shapes.filter((parts) => growsTooFast(parts, 1) && growsTooFast(parts, 7));
  for (const parts of slow) console.log('Not linear:', JSON.stringify(parts));
  console.log(`growth: ${shapes.length} shapes, ${slow.length} failures`);
  return slow.length;
}

console.log(`Seed ${seed}`);
const failures = PROPERTIES.map((property) => fuzz(property, (seconds * 1000) / PROPERTIES.length));
process.exitCode = findSlowShapes() || failures.some(Boolean) ? 1 : 0;
