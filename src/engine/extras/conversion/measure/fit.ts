// Which units convert into each other, and how.
import {
  add,
  divide,
  equal,
  multiply,
  ONE,
  subtract,
  ZERO,
  type Rational,
} from '../../../arithmetic/rational.js';
import {
  combineDimensions,
  dimensionKey,
  measureOf,
  MEASURES,
  unitNamed,
} from '../../../vocabulary/index.js';
import { Refusal } from '../refusal.js';
import { isConsumptionOf, type Unit } from './unit.js';

/** The way from the numbers of one unit to those of another. */
export interface Conversion {
  from: Unit;
  to: Unit;
  /** The numbers are temperatures, not differences of them. */
  isTemperature: boolean;
  /** More of one is less of the other, as with mpg and L/100 km. */
  inverts: boolean;
  convert(value: Rational): Rational;
  /** What a small difference at `value` is multiplied by. */
  slopeAt(value: Rational): Rational;
}

/** These are not even the plain unit of their dimension: fuel use is no area, and a volt-ampere no watt. */
const EXCLUSIVE_KINDS: Unit['kind'][] = ['fuel use', 'apparent power', 'reactive power'];

const isVoltTimesAmpere = ({ terms }: Unit): boolean =>
  ['volt', 'ampere'].every((name) => terms.some(({ meaning }) => meaning.name === name));

function haveOneKind(a: Unit, b: Unit): boolean {
  if (a.kind === b.kind) return true;
  if (a.kind && b.kind) return false;
  return !EXCLUSIVE_KINDS.includes(a.kind ?? b.kind) || isVoltTimesAmpere(a.kind ? b : a);
}

const isConsumption = ({ kind, terms }: Unit): boolean =>
  kind === 'fuel use' || isConsumptionOf(MEASURES.energy, terms);

/** A runner's minutes per kilometer. Other times per length, such as a cable's delay, are no inverse of anything. */
export const isTimePerDistance = ({ measures, terms }: Unit): boolean =>
  measures === MEASURES.pace && terms.length === 2 && terms[0]!.factor.prefix === undefined;

function areInverse(a: Unit, b: Unit): boolean {
  const mayBe = isTimePerDistance(a) || isTimePerDistance(b) || (isConsumption(a) && isConsumption(b));
  return mayBe && dimensionKey(combineDimensions(a.dimension, b.dimension)) === '1';
}

/** Whether `turning` counts revolutions in a time, each of which is one cycle of `frequency`. */
const countsTurns = (turning: Unit, frequency: Unit): boolean =>
  frequency.measures === MEASURES.perTime &&
  frequency.kind !== 'activity' &&
  turning.measures === `angle ${MEASURES.perTime}` &&
  turning.terms.some(({ meaning }) => meaning.name.startsWith('revolution'));

/** Whether two units measure the same thing. */
export function fits(from: Unit, to: Unit): boolean {
  if (from.measures === to.measures) return haveOneKind(from, to);
  return areInverse(from, to) || countsTurns(from, to) || countsTurns(to, from);
}

export const UNLIKE = 'they measure different things';

/** Why two units do not fit, with the cure where the mistake is a common one. */
export function explainMisfit(from: Unit, to: Unit): string {
  const both = [from, to];
  const terms = both.flatMap((unit) => unit.terms);
  if (terms.some(({ meaning }) => meaning.logarithmic)) {
    return 'a level is a logarithm, and no multiple of another unit';
  }
  if (from.measures === to.measures && from.kind && to.kind) return `${from.kind} is not ${to.kind}`;
  const hasVolume = both.some(({ measures }) => measures === MEASURES.volume);
  if (hasVolume && terms.some(({ meaning }) => meaning.name === 'ounce')) {
    return 'oz is a weight, and a volume is in fl oz';
  }
  return UNLIKE;
}

const calendarPowerOf = ({ terms }: Unit): number =>
  terms.reduce((sum, { meaning, power }) => sum + (meaning.varies ? power : 0), 0);

/** A loss in dB/km grows with the distance, but a level in dBm/Hz does not with the bandwidth. */
function isProportional({ terms }: Unit): boolean {
  const level = terms.find(({ meaning }) => meaning.logarithmic);
  if (!level || terms.length === 1) return true;
  const isRatio = 'bel' in level.meaning.dimension || 'neper' in level.meaning.dimension;
  const isAlongTheWay = ({ measures, power }: (typeof terms)[number]): boolean =>
    power === -1 && (measures === MEASURES.length || measures === MEASURES.time);
  return isRatio && terms.every((term) => term === level || isAlongTheWay(term));
}

/** Why two units that fit have no sure conversion all the same. */
export function objectionTo(from: Unit, to: Unit): Refusal | undefined {
  if (calendarPowerOf(from) !== calendarPowerOf(to)) {
    return new Refusal('not-converted', 'months and years have no fixed length', 'give the time in days');
  }
  if (!(isProportional(from) && isProportional(to)) && !equal(from.size, to.size)) {
    return new Refusal(
      'not-converted',
      'a level is a logarithm, and does not scale with the rest of its unit',
    );
  }
  return undefined;
}

function inversion(from: Unit, to: Unit): Conversion {
  const convert = (value: Rational): Rational => {
    if (value.numerator === 0n) {
      throw new Refusal('not-converted', 'zero has no inverse', 'leave it in its own unit');
    }
    return divide(ONE, multiply(value, multiply(from.size, to.size)));
  };
  return {
    from,
    to,
    isTemperature: false,
    inverts: true,
    convert,
    slopeAt: (value) => divide(convert(value), value),
  };
}

/** The conversion between two units that fit. It throws a `Refusal` if that is not sure. */
export function conversionOf(from: Unit, to: Unit, isDifference: boolean): Conversion {
  const objection = objectionTo(from, to);
  if (objection) throw objection;
  if (areInverse(from, to)) return inversion(from, to);

  const turn = measureOf(unitNamed('revolution')!)!.factor!;
  const fromSize = countsTurns(from, to) ? divide(from.size, turn) : from.size;
  const toSize = countsTurns(to, from) ? divide(to.size, turn) : to.size;
  const ratio = divide(fromSize, toSize);
  const isTemperature = !isDifference && from.measures === MEASURES.temperature && from.terms.length === 1;
  const offsetOf = ({ offset }: Unit): Rational => (isTemperature && offset ? offset : ZERO);
  return {
    from,
    to,
    isTemperature,
    inverts: false,
    convert: (value) => subtract(multiply(add(value, offsetOf(from)), ratio), offsetOf(to)),
    slopeAt: () => ratio,
  };
}
