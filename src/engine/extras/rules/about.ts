// Whether a subject's rule is about a quantity: its unit, its size and its source's region.
import type { Context } from '../../context.js';
import { read } from '../../read/index.js';
import { refusalFrom } from '../conversion/refusal.js';
import { amountsIn, type Amount } from '../conversion/source/amounts.js';
import { definitionsOf } from '../conversion/source/definitions.js';
import { groupsOf } from '../conversion/source/groups.js';
import { holds, nameIn } from '../conversion/target/preferences.js';
import { scaleIn } from '../preferences/scales.js';
import type { Thing } from '../preferences/things/thing.js';

/** Those of the first group. A cup of any size is a cup, so a doubt does not matter yet. */
function amountsOf(source: string, context: Context): Amount[] {
  try {
    const [group] = groupsOf(read(source, context).phrase, context, definitionsOf(context));
    if (!group || [...group.meanings.values()].some(({ units }) => !units[0]?.terms.length)) return [];
    return amountsIn(group.quantities, (quantity) => group.meanings.get(quantity)!.units[0]!);
  } catch (error) {
    // Conversion will report it. This throws any other error on.
    refusalFrom(error);
    return [];
  }
}

const holdsIn = (region: string | undefined, { whereScaleIs, exceptIn }: Thing): boolean =>
  !whereScaleIs || (region !== undefined && scaleIn(region) === whereScaleIs && !exceptIn?.includes(region));

/** Reads the source once, for any number of rules. */
export function isAbout(source: string, context: Context): (thing: Thing) => boolean {
  const amounts = amountsOf(source, context);
  return (thing) =>
    amounts.length > 0 &&
    holdsIn(context.region, thing) &&
    // No words make a temperature of `25°N`.
    amounts.every(({ quantity }) => quantity.unit[0]?.bearing === undefined) &&
    amounts.every(({ units }) => nameIn([thing], units[0]!) !== undefined) &&
    holds(thing, amounts, context);
}
