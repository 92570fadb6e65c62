// Units whose name is sure, and whose size is not told by the name alone.
import { factorsIn, findFactor, isDivision, type Factor } from '../../quantity/model.js';
import { oneOf, type Cure } from '../../support/diagnostic.js';
import { regionsThatSettle, sizesIn, unitNamed } from '../../vocabulary/index.js';
import { typedIn } from '../cursor.js';
import { isCustomary } from '../measures.js';
import type { Site } from '../site.js';

/** What it says of the factor, if anything. */
type SizeRule = (factor: Factor, site: Site) => Pick<Factor, 'meant' | 'open'> | undefined;

/** A subscript can make another unit of a customary one: lb(f), oz(t). */
const byQualifier: SizeRule = (factor, site) => {
  if (!factor.qualifier || !isCustomary(factor)) return undefined;
  const plain = { ...factor, qualifier: undefined };
  settleSize(plain, site);
  const cause = `may change its size with “${factor.qualifier}”`;
  return { open: { answers: [plain], cause, cures: ['write the unit’s full name'] } };
};

/** For a unit that may have the size of any of these. */
function between(names: string[], factor: Factor, cause: string, otherCure: Cure): ReturnType<SizeRule> {
  const units = names.map((name) => unitNamed(name)!);
  const cures = [`write ${oneOf(units.map(({ symbol }) => symbol))}`, otherCure];
  return { open: { answers: units.map((meant) => ({ ...factor, meant })), cause, cures } };
}

const bySubject: SizeRule = (factor, site) => {
  const { unit, prefix } = factor;
  const sizes = site.input.context.subject?.sizes ?? {};
  if (prefix || !Object.hasOwn(sizes, unit!.name)) return undefined;
  const meant = unitNamed(sizes[unit!.name]!);
  // The ounce of a drink is the fluid ounce of its region.
  return byRegion({ ...factor, unit: meant }, site) ?? { meant };
};

/** “Calories” are more often food's. The symbol, and the bare keyword of `3 calorie`, are the laboratory's. */
const byFoodLabel: SizeRule = (factor, { part, input }) => {
  const { unit, prefix, symbol, span } = factor;
  if (unit!.name !== 'calorie' || prefix || symbol === unit!.symbol) return undefined;
  if (!part.adjective && span && typedIn(input, span).toLowerCase() === unit!.name) return undefined;
  return between(['calorie', 'foodcalorie'], factor, 'may be a kilocalorie', {
    text: 'set subject to cooking or science',
    needs: 'subject',
  });
};

/** Nobody counts short tons by the million. */
const byPrefixOfTon: SizeRule = (factor) => {
  if (factor.unit!.name !== 'ton' || !factor.prefix) return undefined;
  const answers = [{ ...factor, meant: unitNamed('tonne') }];
  return {
    open: {
      answers,
      cause: 'may be a mass or the force of a blast',
      cures: [`write ${factor.prefix.name}tonne`],
    },
  };
};

const byRegion: SizeRule = (factor, { input: { context } }) => {
  const { name, regional } = factor.unit!;
  if (!regional) return undefined;
  const sizes = sizesIn(context.region, name);
  if (sizes.length === 1) return { meant: unitNamed(sizes[0]!) };
  const tags = regionsThatSettle(name).map((region) => `en-${region}`);
  return between(sizes, factor, 'differs by country', {
    text: `set source-lang to a tag such as ${oneOf(tags.slice(0, 2))}`,
    needs: 'source-lang',
  });
};

/** The pound of `300 lb-ft` is a force, even in the moment of a weight. */
const byLeverArm: SizeRule = (factor, { part: { unit } }) => {
  if (factor.unit!.name !== 'pound' || factor.prefix) return undefined;
  const factors = factorsIn(unit);
  const hasArm = factors.some((other) => other.unit?.name === 'foot' || other.unit?.name === 'inch');
  const isProduct = !findFactor(
    unit,
    ({ power, root, operator }) => Boolean(power ?? root) || isDivision(operator),
  );
  return hasArm && isProduct && factors.length === 2 ? { meant: unitNamed('poundforce') } : undefined;
};

const RULES = [byQualifier, bySubject, byFoodLabel, byPrefixOfTon, byRegion, byLeverArm];

export function settleSize(factor: Factor, site: Site): void {
  if (!factor.unit || factor.unit.pageDefinition !== undefined) return;
  for (const rule of RULES) {
    const answer = rule(factor, site);
    if (!answer) continue;
    Object.assign(factor, answer);
    return;
  }
}
