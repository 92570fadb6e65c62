// What a target says of a rule that gives a unit another meaning, as “gin” does the ounce.
import type { Context } from '../../context.js';
import { dimensionOf, unitNamed } from '../../vocabulary/index.js';
import { requestOf } from '../conversion/target/request.js';
import type { Thing } from '../preferences/things/thing.js';

function fitsAny(to: string, units: string[], context: Context): boolean {
  if (units.length === 0) return false;
  const targets = requestOf(context.with({ to }))!.targets.flatMap(({ meanings }) => meanings.flat());
  return units.some((name) => targets.some(({ measures }) => measures === dimensionOf(unitNamed(name)!)));
}

/** The target fits the unit as it is written: the gin of `to="g"` is weighed after all. */
export const isOverruledBy = (to: string, { brings }: Thing, context: Context): boolean =>
  fitsAny(to, Object.keys(brings?.sizes ?? {}), context);

/** The target fits only the meaning that the rule gives. */
export const isMeantBy = (to: string, thing: Thing, context: Context): boolean =>
  fitsAny(to, Object.values(thing.brings?.sizes ?? {}), context) && !isOverruledBy(to, thing, context);
