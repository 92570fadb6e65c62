// Reads the preferences in `preferences/`: which are about a unit, and whether one holds for some amounts.
import {
  absolute,
  compare,
  divide,
  equal,
  multiply,
  parseDecimal,
  rational,
  subtract,
  type Rational,
} from '../../../arithmetic/rational.js';
import type { Condition, Measured, Preference, Preferences } from '../../preferences/records.js';
import type { ValidSettings } from '../../../settings/declarations.js';
import { memoize } from '../../../support/memoize.js';
import { MEASURES } from '../../../vocabulary/index.js';
import type { ContextInText } from '../circumstances.js';
import { readStep, roundToSteps } from '../measure/step.js';
import type { Unit } from '../measure/unit.js';
import { isDifference, signedValueOf, type Amount } from '../source/amounts.js';
import { BUILT_IN, definitionsOf } from '../source/definitions.js';
import { readTarget } from './named.js';
import { conversionFor, type Plan, type Target } from './plan.js';

/** The cups and spoons of the preferences are those of the US. */
const IN_PREFERENCES = { ...BUILT_IN, region: 'US' };
const NO_DEFINITIONS = definitionsOf(IN_PREFERENCES);

/** A unit as the preferences write it. */
export const targetNamed = memoize(
  (text): Target => readTarget(text, IN_PREFERENCES, NO_DEFINITIONS).meanings[0]!,
);

const NAMES_OF_MEASURES = new Map(Object.entries(MEASURES).map(([name, key]) => [key, name as Measured]));

export const measuredBy = ({ kind, measures }: Unit): Measured | undefined =>
  kind === 'fuel use' ? 'fuelUse' : NAMES_OF_MEASURES.get(measures);

/** Equal for `km/h` and `km h⁻¹`, and whatever the count. */
export const keyOf = ({ terms }: Pick<Unit, 'terms'>): string =>
  terms.map(({ factor, meaning, power }) => `${factor.prefix?.name ?? ''}${meaning.name}^${power}`).join(' ');

const keyNamed = memoize((text) => keyOf(targetNamed(text)[0]!));

/** What some preferences call a unit, also where it goes by another name, as m³ does by cbm. */
export function nameIn(preferences: readonly Condition[], unit: Unit): string | undefined {
  const names = preferences.flatMap(({ from = [] }) => from);
  const key = unit.terms.some(({ meaning }) => meaning.isOwn) ? undefined : keyOf(unit);
  const name = names.find((text) => keyNamed(text) === key);
  const { factor, power } = unit.terms[0]!;
  if (name !== undefined || unit.terms.length > 1 || factor.prefix || power !== 1) return name;
  return names.find((text) => {
    const other = targetNamed(text)[0]!;
    return other.kind === unit.kind && equal(other.size, unit.size);
  });
}

/** The preferences about a unit, in order. Those that name no unit are about a foreign one. */
export function preferencesAbout(
  unit: Unit,
  tables: (Preferences | undefined)[],
  isForeign: boolean,
): Preference[] {
  const measured = measuredBy(unit);
  const preferences = tables.flatMap((table) => (measured && table?.[measured]) ?? []);
  const name = nameIn(preferences, unit);
  return preferences.filter(({ from }) => (from ? name !== undefined && from.includes(name) : isForeign));
}

export const isConditional = ({
  atLeast,
  below,
  multipleOf,
  isAdjective,
  isSize,
  isHedged,
  steps,
}: Preference): boolean =>
  (atLeast ?? below ?? multipleOf ?? isAdjective ?? isSize ?? isHedged ?? steps) !== undefined;

export const planOf = ({ to, steps }: Preference): Plan | undefined =>
  to === undefined ? undefined : { target: targetNamed(to), steps: steps?.map((step) => readStep(step)!) };

/** Negative where an amount is below a bound such as `3 m`. Only a temperature counts with its sign. */
function compareWith(bound: string, amount: Amount, settings: ValidSettings): number {
  const [number = '', ...unit] = bound.split(' ');
  const conversion = conversionFor(amount, { target: targetNamed(unit.join(' ')) }, settings);
  const value = conversion.convert(conversion.isTemperature ? signedValueOf(amount) : amount.size);
  return compare(value, parseDecimal(number));
}

/** In percent. */
const MAX_COST_OF_STEP = 10;

/** Rounding to the steps leaves the amounts near enough, apart from each other, and none of them nothing. */
function stepsSuit(plan: Plan, amounts: Amount[], within: number, settings: ValidSettings): boolean {
  const exact = amounts.map((amount) => conversionFor(amount, plan, settings).convert(amount.size));
  const rounded = exact.map((value) => roundToSteps(value, plan.steps!));
  const isNear = (value: Rational, multiple: Rational): boolean =>
    compare(absolute(subtract(multiple, value)), multiply(value, rational(BigInt(within), 100n))) <= 0;
  return amounts.every(({ others, joint }, index) => {
    const [value, multiple] = [exact[index]!, rounded[index]!];
    const meetsPrevious = joint === 'range' && index > 0 && equal(multiple, rounded[index - 1]!);
    return others.size === 0 && multiple.numerator !== 0n && !meetsPrevious && isNear(value, multiple);
  });
}

export function holds(preference: Preference, amounts: Amount[], context: ContextInText): boolean {
  const { settings, circumstances } = context;
  if (!isConditional(preference)) return true;
  const {
    atLeast,
    below,
    multipleOf,
    isAdjective,
    isSize,
    isHedged,
    to,
    within = MAX_COST_OF_STEP,
  } = preference;
  const meetsConditions = (amount: Amount): boolean =>
    // A change of temperature is on no dial and in no body.
    !(amount.units[0]!.offset && isDifference(amount, settings)) &&
    (atLeast === undefined || compareWith(atLeast, amount, settings) >= 0) &&
    (below === undefined || compareWith(below, amount, settings) < 0) &&
    (multipleOf === undefined || divide(amount.size, rational(BigInt(multipleOf))).denominator === 1n) &&
    (!isAdjective || amount.quantity.adjective !== undefined);
  // Nothing at all has no size to suit a unit to.
  if (to !== undefined && amounts.every(({ size }) => size.numerator === 0n)) return false;
  if (isHedged && !circumstances?.isHedged) return false;
  if (isSize && !amounts.some(({ joint }) => joint === 'by')) return false;
  if (!amounts.every(meetsConditions)) return false;
  const plan = planOf(preference);
  return !plan?.steps || stepsSuit(plan, amounts, within, settings);
}
