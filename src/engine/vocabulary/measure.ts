import { multiply, ONE, parseDecimal, power, rational, type Rational } from '../arithmetic/rational.js';
import { PREFIX_ENTRIES, unitNamed } from './built-in.js';
import type { Entry, Kind } from './records.js';
import { sizesIn } from './regions.js';

/** The exponent of each base dimension. None is zero. */
export type Dimension = Readonly<Record<string, number>>;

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

/** What follows from a unit's definition. */
export interface Measure {
  dimension: Dimension;
  /** Its size in base units, which are the SI's with the radian and the bit. A regional unit has none. */
  factor?: Rational;
  /** On a temperature scale, kelvins are (value + offset) × factor. */
  offset?: Rational;
  kind?: Kind;
  /** The factor is a mean, as of a month. */
  varies?: boolean;
  logarithmic?: boolean;
}

/** It cancels exactly between units that both hold it, such as degrees and revolutions. */
const PI = '3.14159265358979323846264338327950288419716939937510582097494459';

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

/** One word of a definition: a decimal, `pi`, or an internal name with or without a prefix. */
function measureOfWord(word: string): Measure {
  if (word === 'pi' || /^\d/.test(word))
    return { dimension: {}, factor: parseDecimal(word === 'pi' ? PI : word) };
  const whole = unitNamed(word);
  const prefix = whole ? undefined : PREFIX_ENTRIES.find(({ name }) => word.startsWith(name));
  const unit = prefix ? unitNamed(word.slice(prefix.name.length)) : whole;
  const measure = unit && measureOf(unit);
  if (!measure) throw new Error(`“${word}” has no definition.`);
  if (!prefix || !measure.factor) return measure;
  return { ...measure, factor: multiply(measure.factor, factorOfPrefix(prefix)!) };
}

function evaluate(definition: string): Measure {
  const result: Measure = { dimension: {}, factor: ONE };
  const units: Measure[] = [];
  let sign = 1;
  for (const term of definition.split(' ')) {
    if (term === '/') {
      sign = -1;
      continue;
    }
    const [word = '', raised = '1'] = term.split('^');
    const exponent = sign * Number(raised);
    const part = measureOfWord(word);
    result.dimension = combineDimensions(result.dimension, part.dimension, exponent);
    result.factor = result.factor && part.factor && multiply(result.factor, power(part.factor, exponent));
    units.push(part);
  }
  const key = dimensionKey(result.dimension);
  const multipleOf = units.find(({ dimension }) => dimensionKey(dimension) === key);
  return {
    ...result,
    kind: multipleOf?.kind,
    varies: units.some(({ varies }) => varies),
    logarithmic: units.some(({ logarithmic }) => logarithmic),
  };
}

function measureByDefinition({
  name,
  equals,
  dimension,
  regional,
  arbitrary,
  logarithmic,
}: Entry): Measure | undefined {
  if (dimension) return { dimension: { [dimension]: 1 }, factor: parseDecimal(equals ?? '1') };
  if (equals) return evaluate(equals);
  if (regional) return { dimension: measureOfWord(sizesIn(undefined, name)[0]!).dimension };
  if (arbitrary || logarithmic) return { dimension: { [name]: 1 }, factor: ONE, logarithmic };
  return undefined;
}

const measures = new WeakMap<Entry, Measure | undefined>();

/** Nothing for a unit of no sure size or meaning. A `pageDefinition` is not taken into account. */
export function measureOf(unit: Entry): Measure | undefined {
  if (!measures.has(unit)) {
    const size = measureByDefinition(unit);
    const offset = unit.offset === undefined ? undefined : parseDecimal(unit.offset);
    measures.set(
      unit,
      size && { ...size, offset, kind: unit.kind ?? size.kind, varies: unit.varies ?? size.varies },
    );
  }
  return measures.get(unit);
}

const keys = new WeakMap<Entry, string | undefined>();

/** The `dimensionKey` of a unit. */
export function dimensionOf(unit: Entry): string | undefined {
  if (!keys.has(unit)) {
    const measure = measureOf(unit);
    keys.set(unit, measure && dimensionKey(measure.dimension));
  }
  return keys.get(unit);
}
