// Decides whether a group of quantities is converted, and to what: a rule's `to`, then `to`, then `via`, then `system`.
import { equal } from '../../../arithmetic/rational.js';
import { fits } from '../measure/fit.js';
import { sureUnit, type PossibleUnits } from '../measure/possible-units.js';
import { isCustomary, type Unit } from '../measure/unit.js';
import { Refusal } from '../refusal.js';
import { amountsIn, unitOf, type Amount } from '../source/amounts.js';
import { sourcesOf, unitsOf, type Group } from '../source/groups.js';
import { isOfSystem, planInSystem, systemFor } from './by-system.js';
import { chooseTarget, type TypedTarget } from './named.js';
import type { Plan, Target } from './plan.js';
import { fitsDirectly, type Request } from './request.js';
import { leadsTo, planVia, type Via } from './via.js';

/** The amounts of a group, each with its plan. */
export interface Choice {
  amounts: Amount[];
  plans: Plan[];
}

const endsDiffer = (): Refusal =>
  new Refusal('ambiguous-unit', 'its ends are in different units', 'write the whole unit after each');

/** Whether converting would only write the same again, as from mi/h to mph. */
export function isAlreadyIn(units: readonly Unit[], target: Target): boolean {
  const namesOf = ({ terms }: Unit): string =>
    terms.map(({ factor, meaning }) => (factor.prefix?.name ?? '') + meaning.name).join();
  const areSame = (a: Unit, b: Unit): boolean =>
    equal(a.size, b.size) &&
    a.measures === b.measures &&
    (namesOf(a) === namesOf(b) || (isCustomary(a.system) && a.system === b.system && !a.offset && !b.offset));
  return units.length === target.length && units.every((unit, index) => areSame(unit, target[index]!));
}

/** Whether `system` would convert any meaning of a unit, so that a doubt about it matters. */
const isWantedBySystem = ({ units, doubt }: PossibleUnits, request: Request): boolean =>
  units
    // For US readers, a cup of no stated kind can stay a cup.
    .filter((unit) => unit.terms.length > 0 && !(doubt && unit.system === 'imperial'))
    .some((unit) => planInSystem(unit, undefined, request));

/** Where a quantity's or a rule's `via` leads under `system`: to its other side, if the reader is at home in that. */
function sideForSystem(source: PossibleUnits, request: Request): TypedTarget | undefined {
  const { via, context, circumstances, system, required } = request;
  const isOwn = context.own.includes('via');
  if (!via || !(isOwn || circumstances.hasRuleVia) || !system || required || source.units.length === 0)
    return undefined;
  const side = via.sides.find((each) => leadsTo(source, via, each));
  // A rule's words also stand beside quantities that it is not meant for.
  if (!side && !isOwn) return undefined;
  if (!side)
    throw new Refusal(
      'not-converted',
      `“${via.text}” leads nowhere from its unit`,
      { text: 'change via', needs: 'via' },
      { text: 'set to', needs: 'to' },
    );
  const isAtHome = side.meanings[0]![0]!.system === systemFor(source.units[0]!, request)!.family;
  return isAtHome && isWantedBySystem(source, request) ? side : undefined;
}

function chooseVia(group: Group, via: Via, target: TypedTarget): Choice {
  const sources = sourcesOf(group);
  if (!sources.every((source) => leadsTo(source, via, target))) throw endsDiffer();
  const [plan] = sources.map((source) => planVia(source, via, target));
  const amounts = amountsIn(group.quantities, (quantity) => {
    const source = group.meanings.get(quantity)!;
    return sources.includes(source) ? source.units[0]! : sureUnit(source);
  });
  return { amounts, plans: amounts.map(() => plan!) };
}

function sureAmountsOf(group: Group): Amount[] {
  const amounts = amountsIn(group.quantities, (quantity) => sureUnit(group.meanings.get(quantity)!));
  if (!amounts.every((amount) => fits(unitOf(amounts[0]!), unitOf(amount)))) throw endsDiffer();
  return amounts;
}

/** The first target that fits as it is, or else through `via`. */
export function chooseNamed(
  group: Group,
  { targets, via }: Pick<Request, 'targets' | 'via'>,
): Choice | undefined {
  const sources = sourcesOf(group);
  if (sources.some((source) => targets.some((target) => fitsDirectly(source, target)))) {
    const amounts = sureAmountsOf(group);
    const target = chooseTarget(unitOf(amounts[0]!), targets);
    return target && { amounts, plans: amounts.map(() => ({ target })) };
  }
  const target = via && targets.find((each) => sources.some((source) => leadsTo(source, via, each)));
  return target && chooseVia(group, via, target);
}

function chooseByRule(group: Group, request: Request): Choice | undefined {
  const [unit] = request.ruleTargets.length > 0 ? unitsOf(group) : [];
  const system = unit && systemFor(unit, request);
  if (!system) return undefined;
  const targets = request.ruleTargets.filter(({ meanings }) =>
    meanings.some(([first]) => isOfSystem(first!, system)),
  );
  return chooseNamed(group, { targets, via: request.via });
}

function chooseBySystem(group: Group, request: Request): Choice | undefined {
  const sources = sourcesOf(group);
  const side = sources[0] && sideForSystem(sources[0], request);
  if (side) return chooseVia(group, request.via!, side);
  if (!sources.some((source) => isWantedBySystem(source, request))) return undefined;

  const amounts = sureAmountsOf(group);
  const own = amounts.map(({ units: [unit] }) => {
    const inSameUnit = amounts.filter(({ units }) => isAlreadyIn([units[0]!], [unit!]));
    return planInSystem(unit!, inSameUnit, request);
  });
  // The 500 mg of `500 mg – 2 g` goes with the grams.
  const shared = own.find((plan) => plan !== undefined);
  if (!shared) return undefined;
  const plans = own.map((plan) => (!plan || isAlreadyIn(plan.target, shared.target) ? shared : plan));
  return { amounts, plans };
}

/** Nothing if no conversion is called for. It throws a `Refusal` where one is, and is not sure. */
export function choose(group: Group, request: Request): Choice | undefined {
  const doubts = [...group.meanings.values()].flatMap(({ doubt }) => doubt ?? []);
  // A unit of no known size matters to a target of its own, and a faulty definition to any.
  const isDue = request.required !== undefined && unitsOf(group).length === 0;
  const blocking = doubts.find(({ code }) => isDue || code === 'invalid-setting' || code === 'limit');
  if (blocking) throw blocking;

  const choice =
    chooseByRule(group, request) ?? chooseNamed(group, request) ?? chooseBySystem(group, request);
  const changes = choice?.amounts.some(
    ({ units }, index) => !isAlreadyIn(units, choice.plans[index]!.target),
  );
  return changes ? choice : undefined;
}
