// Which quantities of a phrase are converted together, and what stands beside them.
import type { Context } from '../../../context.js';
import { isMixed } from '../../../quantity/series.js';
import {
  isDivision,
  isQuantity,
  type Factor,
  type Phrase,
  type Prose,
  type Quantity,
} from '../../../quantity/model.js';
import { unitNamed } from '../../../vocabulary/index.js';
import type { Subject } from '../../preferences/records.js';
import { subjectOf } from '../../preferences/subjects/index.js';
import { possibleUnitsOf, type PossibleUnits, type Definitions } from '../measure/possible-units.js';
import type { Unit } from '../measure/unit.js';
import { Refusal } from '../refusal.js';
import { BUILT_IN } from './definitions.js';
import { readUnit } from './read-setting.js';

/** Quantities that share one conversion: `5 ft 11 in`, `3 m – 5 km`, `2 m × 4 m`, `5 m ± 1 cm`. */
export interface Group {
  /** Where they stand in the phrase. */
  start: number;
  end: number;
  quantities: Quantity[];
  /** What the unit of each may be. */
  meanings: Map<Quantity, PossibleUnits>;
  /** What stands beside them may be part of their unit or number. */
  doubt?: Refusal;
}

/** What the unit of each quantity may be. Tolerances and bare numbers do not count. */
export const sourcesOf = ({ quantities, meanings }: Group): PossibleUnits[] =>
  quantities
    .filter(({ joint, unit }) => joint !== '±' && unit.length > 0)
    .map((quantity) => meanings.get(quantity)!);

export const unitsOf = (group: Group): Unit[] =>
  sourcesOf(group)
    .flatMap(({ units }) => units)
    .filter(({ terms }) => terms.length > 0);

/** The 11 of `5′11`. */
function isInches(quantity: Quantity, previous?: Quantity): boolean {
  const feet = previous?.unit[0];
  return quantity.unit.length === 0 && !quantity.joint && feet?.symbol === '′' && feet.unit?.name === 'foot';
}

/** The quantity with the unit that it leaves unsaid. */
function completed(quantity: Quantity, previous?: Quantity, next?: Quantity | Prose): Quantity {
  if (isInches(quantity, previous)) {
    return { ...quantity, joint: 'mixed', unit: [{ unit: unitNamed('inch') }] };
  }
  if (!isQuantity(next) || next.joint !== 'range') return quantity;
  // `500,000 to 2 million t`, `350°–375°F`.
  const [first, more] = quantity.unit;
  const lacksScale = first?.unit?.name === 'degree' && !more && next.unit[0]?.unit?.offset !== undefined;
  return !first || lacksScale ? { ...quantity, unit: next.unit } : quantity;
}

/** The unit that a subject takes a compound for: `ft/lbs` is a torque. */
function unitMeantBy(unit: Factor[], { standsFor = {} }: Subject): Factor[] {
  const [first, second, more] = unit;
  if (!second || more || unit.some(({ power, count }) => power ?? count)) return unit;
  const nameOf = (factor: Factor): string => (factor.prefix?.name ?? '') + (factor.unit?.name ?? '');
  const joint = second.operator?.name === 'solidus' ? '/' : isDivision(second.operator) ? ' per ' : ' ';
  const meant = standsFor[nameOf(first!) + joint + nameOf(second)];
  return meant ? readUnit(meant, BUILT_IN)! : unit;
}

function continues(group: Group, { joint }: Quantity, { units }: PossibleUnits): boolean {
  if (isMixed(joint) || joint === '±' || joint === 'range' || joint === 'chain') return true;
  const before = group.meanings.get(group.quantities.at(-1)!)!.units;
  return joint === 'by' && units.some(({ measures }) => before.some((unit) => unit.measures === measures));
}

function doubtAboutNext(next?: Quantity | Prose): Refusal | undefined {
  if (!next) return undefined;
  if (isQuantity(next)) {
    const isLoose = !next.joint && (next.unit.length === 0 || next.values.length === 0);
    if (!isLoose || next.values[0]?.comparator) return undefined;
    return new Refusal('ambiguous-unit', 'what follows may be part of it', 'give each number its unit');
  }
  if (next.kind === 'punctuation') return undefined;
  // `5 oz troy` is not 142 g.
  return new Refusal('not-converted', `“${next.prose}” may be part of its unit`, 'move it outside', {
    text: 'register it',
    needs: 'units-register',
  });
}

/** Before other units, “minus” and “up by” hold for the result too. Neither “minus 5 °C” nor “up by 5 °C” is 41 °F. */
function doubtAboutPrevious({ meanings }: Group, previous?: Quantity | Prose): Refusal | undefined {
  if (!previous || isQuantity(previous) || previous.kind === 'punctuation') return undefined;
  const isTemperature = [...meanings.values()].some(({ units }) => units.some(({ offset }) => offset));
  if (!isTemperature) return undefined;
  return new Refusal(
    'not-converted',
    `“${previous.prose}” may change what the temperature means`,
    'move it outside',
  );
}

export function groupsOf(phrase: Phrase, context: Context, definitions: Definitions): Group[] {
  const subject = subjectOf(context) ?? {};
  const groups: Group[] = [];
  phrase.forEach((part, index) => {
    if (!isQuantity(part) || part.values.length === 0) return;
    const last = groups.at(-1);
    const open = last?.end === index ? last : undefined;
    const meant = { ...part, unit: unitMeantBy(part.unit, subject) };
    const quantity = completed(meant, open?.quantities.at(-1), phrase[index + 1]);
    const meanings = possibleUnitsOf(quantity.unit, definitions);
    if (!open || !continues(open, quantity, meanings)) {
      groups.push({ start: index, end: index, quantities: [], meanings: new Map() });
    }
    const group = groups.at(-1)!;
    group.quantities.push(quantity);
    group.meanings.set(quantity, meanings);
    group.end = index + 1;
  });
  for (const group of groups) {
    group.doubt = doubtAboutNext(phrase[group.end]) ?? doubtAboutPrevious(group, phrase[group.start - 1]);
  }
  return groups;
}
