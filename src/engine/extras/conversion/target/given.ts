// Conversions that the author has given within one source: `27 km (17 mi)`.
import { isQuantity, type Phrase } from '../../../quantity/model.js';
import { MEASURES } from '../../../vocabulary/index.js';
import { fits } from '../measure/fit.js';
import { isCustomary, type Unit } from '../measure/unit.js';
import { sourcesOf, unitsOf, type Group } from '../source/groups.js';
import { isAlreadyIn } from './choose.js';
import { meaningsThatFit } from './named.js';
import { reachesTarget, type Request } from './request.js';

const RESTATING = /^[([/=≈]$/;

/** Whether the second stands where an author gives the first again: `27 km (17 mi)`, `185 g/6½ oz`. */
function standsBeside(first: Group, second: Group, phrase: Phrase): boolean {
  const between = phrase.slice(first.end, second.start);
  const { joint, values } = second.quantities[0]!;
  if (between.length === 0) return joint === '/' || joint === 'or' || (!joint && values.length > 0);
  return between.length === 1 && !isQuantity(between[0]) && RESTATING.test(between[0]!.prose.trim());
}

/** A recipe gives a cup of flour again by its weight. */
const isInKitchen = ({ measures }: Unit): boolean =>
  measures === MEASURES.mass || measures === MEASURES.volume;

const areInBothSystems = (a: Unit, b: Unit): boolean =>
  isCustomary(a.system) ? b.system === 'metric' : a.system === 'metric' && isCustomary(b.system);

/** Of two neighbours, those that need no conversion because the author has given one. */
function alreadyConverted(first: Group, second: Group, request: Request): Group[] {
  const isTarget = (unit: Unit): boolean =>
    request.targets.some((typed) =>
      meaningsThatFit(unit, typed).some((target) => isAlreadyIn([unit], [target[0]!])),
    );
  const pairs = unitsOf(first).flatMap((a) => unitsOf(second).map((b) => ({ a, b })));
  if (![first, second].flatMap(sourcesOf).some((source) => reachesTarget(source, request))) {
    const isGiven = pairs.some(
      ({ a, b }) => areInBothSystems(a, b) && (fits(a, b) || (isInKitchen(a) && isInKitchen(b))),
    );
    return isGiven ? [first, second] : [];
  }
  const isRestated = (a: Unit, b: Unit): boolean =>
    fits(a, b) ? !isAlreadyIn([a], [b]) : request.via !== undefined;
  const restated = pairs.filter(({ a, b }) => isRestated(a, b));
  if (restated.some(({ a, b }) => isTarget(a) || isTarget(b))) return [first, second];
  return restated.some(({ a, b }) => areInBothSystems(a, b)) ? [second] : [];
}

export function withoutConverted(groups: Group[], phrase: Phrase, request: Request): Group[] {
  const done = groups.flatMap((second, index) => {
    const first = groups[index - 1];
    return first && standsBeside(first, second, phrase) ? alreadyConverted(first, second, request) : [];
  });
  return groups.filter((group) => !done.includes(group));
}
