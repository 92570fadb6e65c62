import type { Context } from '../../context.js';
import { fromRational, magnitudeOf, roundTo } from '../../arithmetic/decimal.js';
import { divide, multiply, type Rational } from '../../arithmetic/rational.js';
import { isMixed } from '../../quantity/series.js';
import type { Quantity } from '../../quantity/model.js';
import type { Reading } from '../../read/index.js';
import { Caches } from '../../support/memoize.js';
import { amountsIn, checkSides, signedValueOf, unitOf } from './source/amounts.js';
import { groupsOf, type Group } from './source/groups.js';
import { possibleUnitsOf, sureUnit, type Definitions } from './measure/possible-units.js';
import { refusalFrom } from './refusal.js';
import { chooseNamed } from './target/choose.js';
import { readTarget, type TypedTarget } from './target/named.js';
import { conversionFor } from './target/plan.js';
import { requestOf } from './target/request.js';
import { definitionsOf } from './source/definitions.js';

/** Far more than a JavaScript number holds, so that the nearest one is found. */
const FIGURES = 40;

function nearestNumber(value: Rational): number {
  const exact = fromRational(value);
  const { digits, place } = roundTo(exact, magnitudeOf(exact) - FIGURES);
  return Number(`${digits}e${place}`);
}

/** The quantities that hold the first value: one, or the parts of `5 ft 11 in`. */
function firstPartsOf({ quantities }: Group): Quantity[] {
  const end = quantities.findIndex(({ joint }, index) => index > 0 && !isMixed(joint));
  return end < 0 ? quantities : quantities.slice(0, end);
}

/** In the unit that was typed first. The number of `350 F` is sure, even if its unit is not. */
function asTyped(group: Group, definitions: Definitions): Rational | undefined {
  const parts = firstPartsOf(group);
  const [amount] = amountsIn(parts, (quantity) => {
    const meanings = group.meanings.get(quantity)!;
    return sureUnit(meanings.doubt && parts.length === 1 ? possibleUnitsOf([], definitions) : meanings);
  });
  if (!amount || amount.typed.imaginary) return undefined;
  return multiply(signedValueOf(amount), divide(unitOf(amount).size, amount.units[0]!.size));
}

/** A page asks for the same few units again and again. */
const knownTargets = new Caches<TypedTarget>();

function inUnit(
  group: Group,
  unit: string,
  context: Context,
  definitions: Definitions,
): Rational | undefined {
  const { via } = requestOf(context) ?? {};
  const targets = [
    knownTargets.get(context, unit) ??
      knownTargets.set(context, unit, readTarget(unit, context, definitions)),
  ];
  const first = { ...group, quantities: firstPartsOf(group) };
  const { amounts = [], plans = [] } = chooseNamed(first, { targets, via }) ?? {};
  checkSides(amounts);
  const [amount] = amounts;
  if (!amount || amount.typed.imaginary || group.doubt || plans[0]!.target.length > 1) return undefined;
  return conversionFor(amount, plans[0]!, context.settings).convert(signedValueOf(amount));
}

/** The first value of a reading, in a unit or as typed. NaN where it is not sure, or the unit does not fit. */
export function firstValueOf({ phrase, isSure }: Reading, unit: string, context: Context): number {
  const definitions = definitionsOf(context);
  const [group] = isSure ? groupsOf(phrase, context, definitions) : [];
  if (!group) return NaN;
  try {
    const value = unit === '' ? asTyped(group, definitions) : inUnit(group, unit, context, definitions);
    return value ? nearestNumber(value) : NaN;
  } catch (error) {
    // Only a refusal means NaN: this throws any other error on.
    refusalFrom(error);
    return NaN;
  }
}
