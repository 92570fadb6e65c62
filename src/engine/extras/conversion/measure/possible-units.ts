import { ONE } from '../../../arithmetic/rational.js';
import { findFactor, mapFactors, type Factor } from '../../../quantity/model.js';
import { measureOf, type Entry } from '../../../vocabulary/index.js';
import { Refusal, refusalFrom } from '../refusal.js';
import { measureUnit, type Meaning, type Unit } from './unit.js';

/** The units that a page has defined. */
export interface Definitions {
  meaningOf(unit: Entry): Meaning;
}

/** All that a typed unit may be. Without a `doubt` that is exactly one unit. */
export interface PossibleUnits {
  units: Unit[];
  doubt?: Refusal;
}

function meaningOf({ unit, meant = unit, currency, literal }: Factor, definitions: Definitions): Meaning {
  // There are no exchange rates, so each currency is a dimension of its own.
  if (currency) return { name: currency, dimension: { [currency]: 1 }, factor: ONE };
  if (!meant) {
    throw new Refusal('not-converted', `“${literal!.text}” is no known unit`, {
      text: 'register it, with its size in equals',
      needs: 'units-register',
    });
  }
  if (meant.pageDefinition !== undefined) return definitions.meaningOf(meant);
  const measure = measureOf(meant);
  if (!measure?.factor) {
    throw new Refusal('not-converted', `“${meant.symbol}” has no known size`, {
      text: 'register it, with its size in equals',
      needs: 'units-register',
    });
  }
  // A cup of 250 mL is no more a metric unit to its reader than any other cup.
  const system = unit?.regional && meant.system === 'metric' ? 'imperial' : meant.system;
  return { ...measure, factor: measure.factor, name: meant.name, system };
}

/** The units multiply with each open question, and no real unit holds more than a few. */
const MAX_QUESTIONS = 3;

function measureEach(factors: Factor[], definitions: Definitions, depth: number): PossibleUnits {
  const doubted = findFactor(factors, ({ open }) => open !== undefined);
  if (doubted) {
    const { open, operator, count, prefix, unit, symbol = unit!.symbol } = doubted;
    const answers = depth < MAX_QUESTIONS ? open!.answers : [];
    const withAnswer = (answer: Factor): Factor[] =>
      mapFactors(factors, (factor) => (factor === doubted ? { ...answer, operator, count } : factor));
    return {
      units: answers.flatMap((answer) => measureEach(withAnswer(answer), definitions, depth + 1).units),
      doubt: new Refusal(
        'ambiguous-unit',
        `“${prefix?.symbol ?? ''}${symbol}” ${open!.cause}`,
        ...open!.cures,
      ),
    };
  }
  try {
    return { units: [measureUnit(factors, (factor) => meaningOf(factor, definitions))] };
  } catch (error) {
    return { units: [], doubt: refusalFrom(error) };
  }
}

/** The reader gives the same factors for a unit that a page repeats, and they belong to one vocabulary. */
const measured = new WeakMap<Factor[], PossibleUnits>();

/** Measures a unit under each answer to the questions that the reader has left open. */
export function possibleUnitsOf(factors: Factor[], definitions: Definitions): PossibleUnits {
  if (!measured.has(factors)) measured.set(factors, measureEach(factors, definitions, 0));
  return measured.get(factors)!;
}

/** The one unit that is meant. It throws the doubt if there is one. */
export function sureUnit({ units, doubt }: PossibleUnits): Unit {
  if (doubt) throw doubt;
  return units[0]!;
}
