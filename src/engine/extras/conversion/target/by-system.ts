// What `system` does with a unit: a preference decides, or else the nearest everyday unit, or else each name of a compound.
import { compare, multiply, rational } from '../../../arithmetic/rational.js';
import type { Family, Preference, System } from '../../preferences/records.js';
import { subjectOf } from '../../preferences/subjects/index.js';
import { DOSES, EVERYDAY_UNITS, isShared, PREFERENCES, SYSTEMS } from '../../preferences/systems.js';
import { mapFactors, type Factor } from '../../../quantity/model.js';
import { MEASURES, sizesIn } from '../../../vocabulary/index.js';
import { fits } from '../measure/fit.js';
import { possibleUnitsOf, sureUnit, type Definitions } from '../measure/possible-units.js';
import { isCustomary, type MeasuredTerm, type Unit } from '../measure/unit.js';
import type { Amount } from '../source/amounts.js';
import type { Plan } from './plan.js';
import type { Request } from './request.js';
import {
  holds,
  isConditional,
  keyOf,
  measuredBy,
  planOf,
  preferencesAbout,
  targetNamed,
} from './preferences.js';

/** The system that a unit is converted to, if any is asked for. */
export function systemFor(unit: Unit, { system, scale }: Request): System | undefined {
  if (scale && unit.offset) return scale === 'celsius' ? SYSTEMS.metric : SYSTEMS.us;
  if (system !== 'other') return system && SYSTEMS[system];
  return isCustomary(unit.system) ? SYSTEMS.metric : SYSTEMS.us;
}

/** A unit of no system, such as the hour, is of them all. */
export function isOfSystem(unit: Unit, { family, exceptions }: System): boolean {
  const [exception] = preferencesAbout(unit, [exceptions], false);
  return exception ? exception.to === undefined : (unit.system ?? family) === family;
}

/** The largest everyday unit that is at most four times as large: a foot goes to meters, and a cup to milliliters. */
function nearest(unit: Unit, family: Family): Unit | undefined {
  const measured = measuredBy(unit);
  const names = (measured && EVERYDAY_UNITS[family][measured]) ?? [];
  const fitting = names.flatMap(targetNamed).filter((everyday) => fits(unit, everyday));
  const limit = multiply(unit.size, rational(4n));
  return fitting.findLast(({ size }) => compare(size, limit) <= 0) ?? fitting[0];
}

/** Whether a name that no preference lists has to be converted all the same. */
function isForeign({ meaning: { name, system, isOwn } }: MeasuredTerm, family: Family): boolean {
  if (system === undefined || system === family || isShared(name)) return false;
  return system !== 'metric' || isOwn === true;
}

/** The same for a unit that is one name, or that goes to one. */
function isForeignWhole({ kind, terms }: Unit, family: Family): boolean {
  const { power } = terms[0]!;
  const isWhole = kind === 'fuel use' || (terms.length === 1 && power > 0 && power <= 3);
  return isWhole && terms.some((term) => isForeign(term, family));
}

/** One name of a compound unit on its own. */
const unitOfTerm = (
  { factor: { prefix, unit, meant, currency } }: MeasuredTerm,
  power: number,
  definitions: Definitions,
): Unit => sureUnit(possibleUnitsOf([{ prefix, unit, meant, currency, power: String(power) }], definitions));

/** What to put in place of one name in a compound unit. */
function replacementOf(term: MeasuredTerm, family: Family, definitions: Definitions): Factor | undefined {
  const alone = unitOfTerm(term, 1, definitions);
  const [preference] = [unitOfTerm(term, Math.abs(term.power), definitions), alone]
    .flatMap((unit) => preferencesAbout(unit, [PREFERENCES[family]], false))
    .filter((each) => !isConditional(each));
  if (!preference && !isForeign(term, family)) return undefined;
  const unit = preference ? planOf(preference)?.target[0] : nearest(alone, family);
  if (unit?.terms.length !== 1) return undefined;

  const { factor, measures } = unit.terms[0]!;
  const { prefix, unit: entry, meant, symbol } = factor;
  const renamed = { ...term.factor, prefix, unit: entry, meant, symbol, shownAs: undefined };
  if (measures === term.measures) return renamed;
  // The square of sqft is in its name, and that of m² is not.
  return term.factor.power === undefined ? { ...renamed, power: factor.power } : undefined;
}

/** Prices and rates: $/kg, m/s, L/min. Other metric compounds are science, which is metric everywhere. */
function isEverydayCompound({ terms }: Unit): boolean {
  const first = terms[0]!;
  const rest = terms.slice(1);
  if (first.factor.currency) return true;
  const isPerTime = ({ measures, power }: MeasuredTerm): boolean => measures === MEASURES.time && power < 0;
  if (first.power < 0 || rest.length === 0 || !rest.every(isPerTime)) return false;
  return !DOSES.flatMap(targetNamed)
    .map(keyOf)
    .includes(keyOf({ terms: [first] }));
}

function nameByName(unit: Unit, family: Family, definitions: Definitions): Unit | undefined {
  if (family === 'us' && unit.system === 'metric' && !isEverydayCompound(unit)) return undefined;
  const replacements = new Map(
    unit.terms.map((term) => [term.factor, replacementOf(term, family, definitions)]),
  );
  if ([...replacements.values()].every((factor) => factor === undefined)) return undefined;
  // Shops price by the 100 g, but not by the 100 oz.
  const isPrice = unit.terms[0]!.factor.currency !== undefined;
  const factors = mapFactors(unit.factors, (factor) => ({
    ...(replacements.get(factor) ?? factor),
    word: undefined,
    count: isPrice ? undefined : factor.count,
  }));
  return sureUnit(possibleUnitsOf(factors, definitions));
}

/** A rate is left alone where its subject leaves that much of its first name alone: 12 mm³/s. */
function isRateOfLittle(
  unit: Unit,
  amounts: Amount[],
  family: Family,
  { context, definitions }: Request,
): boolean {
  const first = unit.terms[0]!;
  const subject = subjectOf(context);
  if (!subject || unit.terms.length === 1 || first.power < 0) return false;
  const numerator = unitOfTerm(first, first.power, definitions);
  const asNumerator = amounts.map((amount) => ({ ...amount, units: [numerator] }));
  const preferences = preferencesAbout(numerator, [subject.prefers?.[family]], false);
  const preference = preferences.find((each) => holds(each, asNumerator, context));
  return preference !== undefined && preference.to === undefined;
}

/** A preference's plain cup is the US one, which has to be said on a page whose cups are others. */
function inRegion(plan: Plan | undefined, { context: { region } }: Request): Plan | undefined {
  const { unit, meant } = plan?.target[0]!.factors[0] ?? {};
  if (!unit?.regional || sizesIn(region, unit.name).includes(meant!.name)) return plan;
  return { ...plan, target: targetNamed(meant!.symbol) };
}

/**
 * How a system converts some amounts in one unit. Nothing where it leaves them alone.
 * Without the amounts, it tells whether any would be converted.
 */
export function planInSystem(unit: Unit, amounts: Amount[] | undefined, request: Request): Plan | undefined {
  const subject = subjectOf(request.context);
  const system = systemFor(unit, request);
  if (!system || unit.system === undefined || subject?.leaves === unit.system) return undefined;
  const { family, exceptions } = system;
  const isAtHome = unit.system === family;
  const listsAll = subject?.leaves === 'unlisted';
  const own = isAtHome ? undefined : subject?.prefers?.[family];
  const tables = listsAll ? [own] : [exceptions, own, isAtHome ? undefined : PREFERENCES[family]];
  const isWhole = isForeignWhole(unit, family);
  const decides = (preference: Preference): boolean =>
    amounts
      ? holds(preference, amounts, request.context)
      : preference.to !== undefined || !isConditional(preference);

  const preference = preferencesAbout(unit, tables, isWhole).find(decides);
  if (preference) return inRegion(planOf(preference), request);
  if (isAtHome || listsAll || (amounts && isRateOfLittle(unit, amounts, family, request))) return undefined;
  const found =
    (isWhole ? nearest(unit, family) : undefined) ?? nameByName(unit, family, request.definitions);
  return found && { target: [found] };
}
