import { power, rational, type Rational } from '../arithmetic/rational.js';
import type { Dimension, Entry, Measure } from './records.js';

/** The `dimensionKey` of what is often measured. */
export const MEASURES = {
  length: 'length',
  area: 'length^2',
  perArea: 'length^-2',
  volume: 'length^3',
  mass: 'mass',
  time: 'time',
  perTime: 'time^-1',
  temperature: 'temperature',
  speed: 'length time^-1',
  pace: 'length^-1 time',
  flow: 'length^3 time^-1',
  force: 'length mass time^-2',
  perForce: 'length^-1 mass^-1 time^2',
  pressure: 'length^-1 mass time^-2',
  energy: 'length^2 mass time^-2',
  power: 'length^2 mass time^-3',
  massPerLength: 'length^-1 mass',
  massPerArea: 'length^-2 mass',
  density: 'length^-3 mass',
  illuminance: 'angle^2 length^-2 luminosity',
};

/** What a built-in prefix multiplies by. */
export const factorOfPrefix = ({ base, exponent }: Entry): Rational | undefined =>
  base && exponent ? power(rational(BigInt(base)), exponent) : undefined;

/** `a` times a power of `b`. */
export function combineDimensions(a: Dimension, b: Dimension, exponent = 1): Dimension {
  const sum = { ...a };
  for (const [base, own] of Object.entries(b)) sum[base] = (sum[base] ?? 0) + own * exponent;
  return Object.fromEntries(Object.entries(sum).filter(([, total]) => total !== 0));
}

/** Equal for equal dimensions: `length`, `length^2`, `length time^-1`, and `1` for none. */
export function dimensionKey(dimension: Dimension): string {
  const bases = Object.keys(dimension).sort();
  return bases.map((base) => (dimension[base] === 1 ? base : `${base}^${dimension[base]}`)).join(' ') || '1';
}

/** Nothing for a unit of no sure size or meaning. A `pageDefinition` is not taken into account. */
export const measureOf = (unit: Entry): Measure | undefined => unit.measure?.();

const keys = new WeakMap<Entry, string | undefined>();

/** The `dimensionKey` of a unit. */
export function dimensionOf(unit: Entry): string | undefined {
  if (!keys.has(unit)) {
    const measure = measureOf(unit);
    keys.set(unit, measure && dimensionKey(measure.dimension));
  }
  return keys.get(unit);
}
