// The setting `via`: a fact, such as 125 g/cup, that leads from one kind of unit to another.
import { divide, equal, multiply, type Rational } from '../../../arithmetic/rational.js';
import type { Context } from '../../../context.js';
import { isDivision, type Factor } from '../../../quantity/model.js';
import { combineDimensions, dimensionKey } from '../../../vocabulary/index.js';
import { fits } from '../measure/fit.js';
import { possibleUnitsOf, type Definitions, type PossibleUnits } from '../measure/possible-units.js';
import type { Unit } from '../measure/unit.js';
import { Refusal } from '../refusal.js';
import { unitOf } from '../source/amounts.js';
import { soleAmountIn } from '../source/definitions.js';
import { readCleanly } from '../source/read-setting.js';
import type { TypedTarget } from './named.js';
import type { Plan } from './plan.js';

export interface Via extends PossibleUnits {
  text: string;
  /** How many of its unit it is. */
  size: Rational;
  /** What stands above its solidus, and what below. */
  sides: TypedTarget[];
}

function sidesOf(unit: Factor[], text: string, definitions: Definitions): TypedTarget[] {
  const at = unit.findIndex(({ operator }) => isDivision(operator));
  if (at < 1) return [];
  const below = unit.slice(at).with(0, { ...unit[at], operator: undefined, count: undefined });
  return [unit.slice(0, at), below].map((side) => {
    const { units, doubt } = possibleUnitsOf(side, definitions);
    return { text, meanings: units.map((each) => [each]), doubt };
  });
}

/** It throws a `Refusal` unless the text is one amount above zero, in a unit of a known size. */
export function readVia(text: string, context: Context, definitions: Definitions): Via {
  const [quantity, more] = readCleanly(text, context) ?? [];
  const { units = [], doubt } =
    quantity?.unit.length && !more ? possibleUnitsOf(quantity.unit, definitions) : {};
  const amount = units[0] && soleAmountIn([quantity!], () => units[0]!);
  if (!amount || unitOf(amount).offset) {
    throw doubt ?? new Refusal('invalid-setting', '', 'use one quantity above zero, such as 125 g/cup');
  }
  return { text, size: amount.size, units, doubt, sides: sidesOf(quantity!.unit, text, definitions) };
}

/** A unit times a fact, or divided by it. */
function combine(unit: Unit, fact: Unit, size: Rational, power: number): Unit {
  const dimension = combineDimensions(unit.dimension, fact.dimension, power);
  return {
    factors: unit.factors,
    terms: [...unit.terms, ...fact.terms.map((term) => ({ ...term, power: term.power * power }))],
    dimension,
    measures: dimensionKey(dimension),
    size: (power > 0 ? multiply : divide)(unit.size, multiply(size, fact.size)),
  };
}

/** A plan, with what it multiplies the number by. */
type Crossing = Required<Omit<Plan, 'steps'>> & { ratio: Rational };

function cross(unit: Unit, fact: Unit, { size }: Via, target: Plan['target']): Crossing | undefined {
  // A reading on a scale of temperature is no multiple of anything.
  if (unit.offset || target[0]!.offset) return undefined;
  const power = [1, -1].find((each) => fits(combine(unit, fact, size, each), target[0]!));
  if (power === undefined) return undefined;
  const bridge = (from: Unit): Unit => combine(from, fact, size, power);
  return { target, bridge, ratio: divide(bridge(unit).size, target[0]!.size) };
}

/** The way across under each answer to an open question, which is the same answer wherever the question stands. */
function crossingsOf(source: PossibleUnits, via: Via, { meanings }: TypedTarget): (Crossing | undefined)[] {
  const length = Math.max(source.units.length, via.units.length, meanings.length);
  return Array.from({ length }, (_, index) => {
    const pick = <T>(answers: T[]): T | undefined => answers[answers.length === 1 ? 0 : index];
    const [unit, fact, target] = [pick(source.units), pick(via.units), pick(meanings)];
    return unit && fact && target && cross(unit, fact, via, target);
  });
}

export const leadsTo = (source: PossibleUnits, via: Via, target: TypedTarget): boolean =>
  crossingsOf(source, via, target).some((crossing) => crossing !== undefined);

/**
 * The plan for the first of the source's possible units. Whichever cup it is, it cancels against that of 125 g/cup.
 * It throws a `Refusal` where an open question does change the result.
 */
export function planVia(source: PossibleUnits, via: Via, target: TypedTarget): Plan {
  const [first, ...others] = crossingsOf(source, via, target);
  if (first && others.every((other) => other && equal(other.ratio, first.ratio))) return first;
  throw source.doubt ?? via.doubt ?? target.doubt!;
}
