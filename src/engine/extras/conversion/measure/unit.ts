import { checkLength, toRational } from '../../../arithmetic/decimal.js';
import { exponentOf, isDecimal, toDecimal } from '../../../quantity/numeral.js';
import { multiply, ONE, raise, type Rational } from '../../../arithmetic/rational.js';
import type { Factor } from '../../../quantity/model.js';
import {
  combineDimensions,
  dimensionKey,
  factorOfPrefix,
  MEASURES,
  type Dimension,
  type Entry,
  type Kind,
  type Measure,
} from '../../../vocabulary/index.js';
import { Refusal } from '../refusal.js';
import { termsOf, type Term } from './powers.js';

/** What a page means by the name of a unit. */
export interface Meaning extends Measure {
  factor: Rational;
  /** The internal name of the unit that is meant: `usgallon`. */
  name: string;
  system?: Entry['system'];
  /** The page itself has defined it. */
  isOwn?: boolean;
}

export interface MeasuredTerm extends Term {
  meaning: Meaning;
  /** The `dimensionKey` of its unit, without the power. */
  measures: string;
}

/** A whole unit of a sure size. */
export interface Unit {
  factors: Factor[];
  terms: MeasuredTerm[];
  dimension: Dimension;
  /** The `dimensionKey`. */
  measures: string;
  /** In base units. */
  size: Rational;
  /** How many of its degrees its zero lies above absolute zero. Only a temperature on its own has one. */
  offset?: Rational;
  kind?: Kind | 'fuel use';
  system?: Entry['system'];
}

export const isCustomary = (system: Entry['system']): boolean => system === 'us' || system === 'imperial';

/** Whether it is the quotient of a distance and something that is used up on the way, in either order. */
export function isConsumptionOf(fuel: string, terms: MeasuredTerm[]): boolean {
  const distance = terms.find(({ measures, power }) => measures === MEASURES.length && Math.abs(power) === 1);
  const used = terms.find(({ measures, power }) => measures === fuel && power === -(distance?.power ?? 0));
  return terms.length === 2 && used !== undefined;
}

function kindOf(terms: MeasuredTerm[], measures: string): Unit['kind'] {
  const [first, second] = terms;
  const isMileage = terms.length === 1 && first!.measures === MEASURES.perArea && first!.power === 1;
  if (isMileage || isConsumptionOf(MEASURES.volume, terms)) return 'fuel use';
  const named = terms.find(({ meaning, power }) => meaning.kind && power === 1)?.meaning.kind;
  // J/kg may be a dose, and J/m a force.
  if (measures !== MEASURES.energy) return named === 'energy' || named === 'torque' ? undefined : named;
  if (terms.length === 1) return named;
  // N⋅m and lbf⋅ft are torques, but ft⋅lbf is written for both.
  if (first!.measures === MEASURES.force && second!.measures === MEASURES.length) return 'torque';
  return terms.some((term) => term.measures === MEASURES.force) ? undefined : 'energy';
}

function sizeOfTerm({ factor: { prefix }, meaning, power }: MeasuredTerm): Rational {
  const scale = prefix ? factorOfPrefix(prefix) : ONE;
  if (!scale) {
    throw new Refusal(
      'not-converted',
      `the prefix “${prefix!.symbol}” has no known size`,
      'use an SI prefix',
    );
  }
  return limitedPower(multiply(scale, meaning.factor), power);
}

function sizeOfCount({ factor: { count }, countPower }: Term): Rational {
  if (!count) return ONE;
  const size = isDecimal(count) ? toRational(toDecimal(count, exponentOf(count))) : undefined;
  if (!size || size.numerator === 0n) {
    throw new Refusal('not-converted', 'the number in its unit must be a decimal above zero');
  }
  return limitedPower(size, countPower);
}

const lengthOf = ({ numerator, denominator }: Rational): number =>
  Math.max(String(numerator).length, String(denominator).length);

export function limitedPower(base: Rational, exponent: number): Rational {
  checkLength(lengthOf(base) * Math.abs(exponent));
  const result = raise(base, exponent);
  if (!result) {
    throw new Refusal('not-converted', 'its power is no simple fraction', 'write one such as ^{1/2}');
  }
  return result;
}

/** Works out the size of a unit from those of its names. It throws a `Refusal` if there is none. */
export function measureUnit(factors: Factor[], meaningOf: (factor: Factor) => Meaning): Unit {
  const all = termsOf(factors);
  const terms = all
    .filter(
      ({ factor }) =>
        factor.unit !== undefined || factor.currency !== undefined || factor.literal !== undefined,
    )
    .map((term): MeasuredTerm => {
      const meaning = meaningOf(term.factor);
      return { ...term, meaning, measures: dimensionKey(meaning.dimension) };
    });

  let size = ONE;
  for (const part of [...all.map(sizeOfCount), ...terms.map(sizeOfTerm)]) {
    size = multiply(size, part);
    checkLength(lengthOf(size));
  }
  const dimension = terms.reduce(
    (sum, { meaning, power }) => combineDimensions(sum, meaning.dimension, power),
    {},
  );
  const measures = dimensionKey(dimension);
  const systems = terms.map(({ meaning }) => meaning.system);
  const system = (['imperial', 'us', 'metric'] as const).find((name) => systems.includes(name));
  const unit: Unit = { factors, terms, dimension, measures, size, kind: kindOf(terms, measures), system };

  const [only] = terms;
  if (only?.meaning.offset && all.length === 1 && only.power === 1 && !only.factor.count) {
    // The zero of a millidegree scale lies a thousand times as many degrees up.
    unit.offset = multiply(multiply(only.meaning.offset, only.meaning.factor), limitedPower(size, -1));
  }
  return unit;
}
