// Works out a unit's size and dimension from the units that define it.
import { multiply, ONE, parseDecimal, power } from '../arithmetic/rational.js';
import { combineDimensions, dimensionKey, factorOfPrefix, measureOf } from './measure.js';
import type { Entry, Measure, NamedUnit } from './records.js';
import { sizesIn } from './regions.js';

/** Finds an internal name, which may have a prefix. */
type LookUp = (name: string) => Partial<NamedUnit>;

/** It cancels exactly between units that both hold it, such as degrees and revolutions. */
const PI = '3.14159265358979323846264338327950288419716939937510582097494459';

/** One word of a definition: a decimal, `pi`, or an internal name with or without a prefix. */
function measureOfWord(word: string, lookUp: LookUp): Measure {
  if (word === 'pi' || /^\d/.test(word))
    return { dimension: {}, factor: parseDecimal(word === 'pi' ? PI : word) };
  const { prefix, unit } = lookUp(word);
  const measure = unit && measureOf(unit);
  if (!measure) throw new Error(`“${word}” has no definition.`);
  if (!prefix || !measure.factor) return measure;
  return { ...measure, factor: multiply(measure.factor, factorOfPrefix(prefix)!) };
}

function evaluate(definition: string, lookUp: LookUp): Measure {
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
    const part = measureOfWord(word, lookUp);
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

function measureByDefinition(
  { name, equals, dimension, regional, arbitrary, logarithmic }: Entry,
  lookUp: LookUp,
): Measure | undefined {
  if (dimension) return { dimension: { [dimension]: 1 }, factor: parseDecimal(equals ?? '1') };
  if (equals) return evaluate(equals, lookUp);
  if (regional) return { dimension: measureOfWord(sizesIn(undefined, name)[0]!, lookUp).dimension };
  if (arbitrary || logarithmic) return { dimension: { [name]: 1 }, factor: ONE, logarithmic };
  return undefined;
}

export function workOutMeasure(unit: Entry, lookUp: LookUp): Measure | undefined {
  const size = measureByDefinition(unit, lookUp);
  const offset = unit.offset === undefined ? undefined : parseDecimal(unit.offset);
  return size && { ...size, offset, kind: unit.kind ?? size.kind, varies: unit.varies ?? size.varies };
}
