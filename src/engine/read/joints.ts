import {
  isQuantity,
  type Factor,
  type Joint,
  type ListJoint,
  type Phrase,
  type Prose,
  type Quantity,
  type Value,
} from '../quantity/model.js';
import { continuesNumber } from '../quantity/series.js';
import { typedBetween } from './cursor.js';
import {
  areKin,
  holdsWholeNumberOf,
  isCustomary,
  isWhole,
  LENGTH,
  measures,
  roughSizeOf,
  mantissaOf,
} from './measures.js';
import { factorBefore, type Site } from './site.js';

/** No range has three ends: `4-3-2-1 min`. */
function markChains({ part: { values }, input }: Site): void {
  if (values.length < 3) return;
  const isDash = values.map(({ joint, numeral }, index) => {
    const before = values[index - 1]?.numeral.span;
    return joint === 'range' && before && /^ ?-+ ?$/.test(typedBetween(input, before, numeral.span!));
  });
  values.forEach((value, index) => {
    if (isDash[index] && (isDash[index - 1] || isDash[index + 1])) value.joint = 'chain';
  });
}

/** `5 ft 11 in` is one length. `1 lb 454 g` is one weight given twice. */
function markMixedUnits(site: Site): void {
  const [large, small] = [factorBefore(site), site.part.unit[0]];
  if (large && small && areKin(large, small) && holdsWholeNumberOf(large, small)) site.part.joint = 'mixed';
}

/** The plus of `1 cup + 2 tbsp` adds. That of `5 V +12 V` is a sign. */
function markSums({ part, previous, input }: Site): void {
  const numeral = part.values[0]?.numeral;
  if (part.joint || numeral?.sign !== '+' || !areKin(previous?.unit[0], part.unit[0])) return;
  if (!/^\+\s/.test(input.source.slice(numeral.span!.start))) return;
  part.joint = '+';
  numeral.sign = '';
}

const isListed = (joint?: Joint): joint is ListJoint => joint === ',' || joint === 'and' || joint === ', and';

/** Times and customary measures are also given in parts with a word between. `1 kg and 500 g` may be two sizes. */
function markSpelledMixedUnits({ part, previous, next }: Site): void {
  const { joint, values, unit } = part;
  if (!isListed(joint) || !previous || isListed(previous.joint)) return;
  const [large, small] = [previous.unit[0], unit[0]];
  if (!large || !small || previous.unit.length + unit.length > 2 || large.power || small.power) return;
  const isInParts = measures(large, 'time') || (isCustomary(large) && isCustomary(small));
  if (!isInParts || !areKin(large, small) || !holdsWholeNumberOf(large, small)) return;
  const [count, more] = previous.values;
  const isOneNumber =
    values.slice(1).every(continuesNumber) && !values[0]!.comparator && !values[0]!.numeral.sign;
  const isRest = mantissaOf(values[0]!.numeral) * roughSizeOf(small) < roughSizeOf(large);
  // `1 h, 30 min and 15 min` is a list.
  const goesOnAsList = isListed(next?.joint) && !(next.unit[0] && holdsWholeNumberOf(small, next.unit[0]));
  if (more || !isWhole(count!.numeral) || !isOneNumber || !isRest || goesOnAsList) return;
  part.listJoint = joint;
  part.joint = 'mixed';
}

/** Whether numbers in this unit can be the sides of something. */
function measuresSides(factor?: Factor): boolean {
  if (!factor?.unit) return true;
  if (factor.ambiguity) return !factor.ambiguity.meanings.includes('gigabyte');
  return measures(factor, LENGTH, 'angle') || factor.unit.name === 'pixel';
}

/** Nothing is 8 meters by 600, and little is 5 miles by 1: that is training. */
function isLaps(count: Value, distance: Value, [factor]: Factor[]): boolean {
  const name = (factor?.prefix?.name ?? '') + (factor?.unit?.name ?? '');
  const laps = mantissaOf(count.numeral);
  const length = mantissaOf(distance.numeral) * 10 ** Number(distance.numeral.exponent ?? 0);
  if (factor?.power || laps < 2 || laps > 30) return false;
  if (name === 'meter' || name === 'yard') return length >= 100;
  return (name === 'kilometer' || name === 'mile') && length === 1;
}

/** Tells a count times a quantity (`2 × 600 mg`) from a size (`3.5 × 2.8 mm`). */
function markCounts({ part, previous }: Site): void {
  const { values, unit } = part;
  if (part.joint === 'by' && previous && !measuresSides(previous.unit[0])) part.joint = 'times';

  const index = values.findIndex(({ joint }) => joint === 'by');
  if (index < 0 || !unit[0]) return;
  const counts = values.slice(0, index);
  const isCountRange = counts.length === 2 && counts[1]!.joint === 'range';
  if (counts.length > 1 && !isCountRange) return;
  const amount = values[index]!;
  const isRepeated = counts.every(({ numeral }) => isWhole(numeral)) && index === values.length - 1;
  if (!measuresSides(unit[0]) || (isRepeated && (isCountRange || isLaps(counts[0]!, amount, unit)))) {
    amount.joint = 'times';
  }
}

/** Settles, in place, the joints that only the units on either side can tell. */
export function settleJoints(site: Site): void {
  markChains(site);
  markSums(site);
  markMixedUnits(site);
  markSpelledMixedUnits(site);
  markCounts(site);
}

/** The million of `5 to 7 million` is shared, but that of `500,000 to 2 million` is not. */
function splitAtLargeCount(part: Quantity | Prose): Phrase {
  if (!isQuantity(part) || !part.largeCount || part.bracketed || part.currencyFirst) return [part];
  const [first, last, ...more] = part.values;
  if (!first || last?.joint !== 'range' || more.length > 0) return [part];
  if (mantissaOf(first.numeral) < 1000 || mantissaOf(first.numeral) < mantissaOf(last.numeral)) return [part];
  return [
    { spaced: part.spaced, joint: part.joint, values: [first], unit: [], span: first.numeral.span },
    { ...part, spaced: undefined, joint: 'range', values: [{ ...last, joint: undefined }] },
  ];
}

export const splitAtLargeCounts = (phrase: Phrase): Phrase =>
  phrase.some((part) => isQuantity(part) && part.largeCount) ? phrase.flatMap(splitAtLargeCount) : phrase;
