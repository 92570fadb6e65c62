// The quantities that converted amounts are written as.
import { absolute, compare, equal, ONE } from '../../../arithmetic/rational.js';
import { roundsNumbers } from '../../../format/rounding.js';
import type { Factor, Joint, LargeCount, Quantity, Value } from '../../../quantity/model.js';
import { exponentOf } from '../../../quantity/numeral.js';
import { signedValueOf, unitOf, type Amount } from '../source/amounts.js';
import type { Choice } from '../target/choose.js';
import { conversionFor, type Plan } from '../target/plan.js';
import type { Request } from '../target/request.js';
import { withNotesOf } from './annotations.js';
import { writeMixed } from './mixed-units.js';
import { onStep, type Outcome } from './outcome.js';
import { orderOf, withPlaces } from './precision.js';
import { writeSubdivided } from './subdivided.js';
import { mannerOf, writeValue, type Manner } from './value.js';

/** Beyond these powers of ten a result gets an exponent, rather than a row of zeros. */
const PLAIN_ORDERS = { from: -6, to: 9 };

/** `0.62 million mi` and `8,000 million km` read well. Further off, the number is written out. */
const ORDERS_BESIDE_WORD = { from: -1, to: 3 };

const SHARING_PLACES: (Joint | undefined)[] = ['range', 'by', 'chain', '/'];

function outcomeOf(amount: Amount, plan: Plan, { context: { settings }, step }: Request): Outcome {
  const conversion = conversionFor(amount, plan, settings);
  // The author's own rounding wins over that of a subject.
  const ofSubject = roundsNumbers(settings) ? undefined : plan.steps;
  const outcome = { amount, conversion, target: plan.target, steps: step ? [step] : ofSubject };
  const value = onStep(
    conversion.convert(signedValueOf(amount)),
    outcome,
    settings,
    conversion.isTemperature,
  );
  return { ...outcome, value, order: value.numerator === 0n ? undefined : orderOf(value) };
}

/** Splits a list before each item that `starts` a new run. */
function runsOf<T>(items: T[], starts: (item: T, previous: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || starts(item, items[index - 1]!)) runs.push([item]);
    else runs.at(-1)!.push(item);
  });
  return runs;
}

function largeCountOf(outcomes: Outcome[]): LargeCount | undefined {
  const { amount, target, steps } = outcomes[0]!;
  const { largeCount } = amount.quantity;
  if (!largeCount || target.length > 1 || steps) return undefined;
  const order = Math.max(...outcomes.map((outcome) => outcome.order ?? -Infinity)) - largeCount.exponent;
  return order >= ORDERS_BESIDE_WORD.from && order <= ORDERS_BESIDE_WORD.to ? largeCount : undefined;
}

function exponentFor({ amount: { typed, quantity }, order = 0, steps }: Outcome): number {
  const hasExponent = [typed, typed.numeral, quantity].some((holder) => exponentOf(holder) !== 0);
  return !steps && (hasExponent || order < PLAIN_ORDERS.from || order > PLAIN_ORDERS.to) ? order : 0;
}

/** Cups, tons and furlongs are written as words, and so have a plural. */
function inPlural(unit: Factor[], outcomes: Outcome[]): Factor[] {
  const first = unit[0]!;
  const { staysWord, pluralLabel, names, symbol } = first.unit ?? {};
  const plural = staysWord ? names?.other : pluralLabel;
  if (!plural?.endsWith('s') || ![symbol, plural].includes(first.symbol ?? symbol)) return unit;
  // One on a step is exactly one, and a fraction of a cup is no cups.
  const isSeveral = ({ value, steps }: Outcome): boolean => compare(absolute(value), ONE) >= (steps ? 1 : 0);
  if (outcomes.some(isSeveral)) return unit.with(0, { ...first, symbol: plural });
  return outcomes[0]!.steps ? unit.with(0, { ...first, symbol }) : unit;
}

/** A price that `via` has made stands as most prices do. */
const opensWithCurrency = ({ currencyFirst, unit }: Quantity): boolean =>
  currencyFirst === true || unit[0]?.currency === undefined;

/** Amounts with one target. They share its unit, but for those that are split, as into feet and inches. */
function writeRun(outcomes: Outcome[], manner: Manner, request: Request): Quantity[] {
  const largeCount = largeCountOf(outcomes);
  const written: Quantity[] = [];
  let open: Quantity | undefined;
  const sharing = runsOf(outcomes, ({ amount }) => !SHARING_PLACES.includes(amount.joint));
  for (const outcome of sharing.flatMap((run) => withPlaces(run, request))) {
    const { amount, target, conversion, places } = outcome;
    const mixed = target.length > 1 ? writeMixed(outcome, manner) : undefined;
    if (mixed) {
      written.push(...mixed);
      open = undefined;
    } else {
      const layout = {
        place: -places,
        inWord: largeCount?.exponent ?? 0,
        exponent: largeCount ? 0 : exponentFor(outcome),
      };
      const values = writeSubdivided(outcome, manner) ?? [writeValue(outcome, layout, manner)];
      if (!open) {
        const unit = inPlural(withNotesOf(unitOf(amount), conversion.to), outcomes);
        const { isDifference } = amount.quantity;
        const currencyFirst = unit[0]!.currency !== undefined && opensWithCurrency(amount.quantity);
        open = {
          joint: amount.joint,
          values: [],
          unit,
          apart: true,
          largeCount,
          isDifference,
          currencyFirst,
        };
        written.push(open);
        values[0]!.joint = undefined;
      }
      open.values.push(...values);
    }
    if (amount.tolerance) {
      written.push(amount.tolerance);
      open = undefined;
    }
  }
  return written;
}

/** Puts the 2 of `2 × 600 mg` back before the converted quantity. */
function withCounts(quantity: Quantity, counts: Value[]): Quantity {
  if (counts.length === 0) return quantity;
  const [first, ...rest] = quantity.values;
  return { ...quantity, values: [...counts, { ...first!, joint: 'times' }, ...rest] };
}

/** A range whose ends fall on the same step is that one value. */
const repeatsPrevious = ({ amount, steps, target, value }: Outcome, previous?: Outcome): boolean =>
  steps !== undefined &&
  amount.joint === 'range' &&
  target === previous?.target &&
  equal(value, previous.value);

/** Converts each amount by its plan. It throws a `Refusal` where that is not sure. */
export function writeResult({ amounts, plans }: Choice, request: Request): Quantity[] {
  const manner = mannerOf(amounts, request.context);
  const outcomes = amounts
    .map((amount, index) => outcomeOf(amount, plans[index]!, request))
    .filter((outcome, index, all) => !repeatsPrevious(outcome, all[index - 1]));
  const runs = runsOf(
    outcomes,
    (outcome, previous) => outcome.target !== previous.target || outcome.amount.counts.length > 0,
  );
  return runs.flatMap((run) => {
    const written = writeRun(run, manner, request);
    return written.with(0, withCounts(written[0]!, run[0]!.amount.counts));
  });
}
