import type { Context } from '../../../context.js';
import { divide } from '../../../arithmetic/rational.js';
import { isMixed } from '../../../quantity/series.js';
import type { Factor } from '../../../quantity/model.js';
import { fits, objectionTo } from '../measure/fit.js';
import { possibleUnitsOf, type Definitions } from '../measure/possible-units.js';
import { readCleanly, readUnit, unitOfOne } from '../source/read-setting.js';
import { Refusal } from '../refusal.js';
import type { Unit } from '../measure/unit.js';
import type { Target } from './plan.js';

/** One item of the setting `to`. */
export interface TypedTarget {
  text: string;
  /** All that it may mean. It has none if it is no unit of a known size. */
  meanings: Target[];
  doubt?: Refusal;
}

/** Whether each unit is divided into a whole number of the next. */
const areNested = (units: Target): boolean =>
  units.slice(1).every((small, index) => {
    const large = units[index]!;
    const ratio = divide(large.size, small.size);
    return (
      large.measures === small.measures && !large.offset && ratio.denominator === 1n && ratio.numerator > 1n
    );
  });

/** Groups words into the longest names that they make: `US gal US qt` is two. */
function namesIn(words: string[], { vocabulary }: Context): string[] {
  const names: string[] = [];
  let start = 0;
  while (start < words.length) {
    const nameUpTo = (end: number): string => words.slice(start, end).join(' ');
    let end = words.length;
    while (end > start + 1 && !vocabulary.findUnit(nameUpTo(end))) end--;
    names.push(nameUpTo(end));
    start = end;
  }
  return names;
}

/** The parts of `ft in`, which the reader knows from `1 ft 1 in`. */
function readMixed(text: string, context: Context): Factor[][] | undefined {
  const names = namesIn(text.split(/\s+/), context);
  if (names.length < 2) return undefined;
  const quantities = readCleanly(names.map((name) => `1 ${name}`).join(' '), context, { isUnitOnly: true });
  if (quantities?.length !== names.length) return undefined;
  if (!quantities.slice(1).every(({ joint }) => isMixed(joint))) return undefined;
  const units = quantities.map(unitOfOne);
  return units.every((unit) => unit !== undefined) ? units : undefined;
}

/** The longest unit that anyone writes has fewer characters. */
const MAX_TARGET_LENGTH = 100;

const noUnit = (text: string): TypedTarget => ({
  text,
  meanings: [],
  doubt: new Refusal('invalid-setting', '', 'use a unit, such as km, ft in or L/100 km'),
});

export function readTarget(text: string, context: Context, definitions: Definitions): TypedTarget {
  if (text.length > MAX_TARGET_LENGTH) return noUnit(text);
  const parts = readMixed(text, context)?.map((unit) => possibleUnitsOf(unit, definitions));
  if (parts) {
    const doubt = parts.find((part) => part.doubt)?.doubt;
    if (doubt) return { text, meanings: [], doubt };
    const target = parts.map(({ units }) => units[0]!);
    if (areNested(target)) return { text, meanings: [target] };
  }
  const factors = readUnit(text, context);
  if (!factors) return noUnit(text);
  const { units, doubt } = possibleUnitsOf(factors, definitions);
  return { text, meanings: units.map((unit) => [unit]), doubt };
}

/** A comma between digits groups them: `L/1,000 km`. */
const COMMA = /,(?!\d{3})/;

export const readTargets = (to: string, context: Context, definitions: Definitions): TypedTarget[] =>
  to
    .split(COMMA)
    .map((text) => text.trim())
    .filter((text) => text !== '')
    .map((text) => readTarget(text, context, definitions));

export const meaningsThatFit = (unit: Unit, { meanings }: TypedTarget): Target[] =>
  meanings.filter(([first]) => fits(unit, first!));

/** The first target that fits. It throws a `Refusal` if that one could fit in two ways. */
export function chooseTarget(unit: Unit, targets: readonly TypedTarget[]): Target | undefined {
  const fitting = targets.map((typed) => ({ typed, meanings: meaningsThatFit(unit, typed) }));
  // For months, `d, yr` means years.
  const chosen =
    fitting.find(({ meanings }) => meanings.some(([first]) => !objectionTo(unit, first!))) ??
    fitting.find(({ meanings }) => meanings.length > 0);
  if (chosen && chosen.meanings.length > 1) throw chosen.typed.doubt!;
  return chosen?.meanings[0];
}
