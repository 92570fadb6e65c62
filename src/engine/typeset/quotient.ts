import type { Factor } from '../quantity.js';
import type { Context } from './context.js';
import { isNegative, negate, toTerms, type Term } from './terms.js';

/** The rows of a fraction, and the lower one as it follows on one line. */
export type Rows<T> = [over: T[], under: T[], inline: T[]];

const toFactor = (term: Term, power = term.power): Factor => ({
  ...term,
  suffix: undefined,
  power: power === '1' ? undefined : power,
});
const invert = (term: Term): Factor => toFactor(term, negate(term.power));

function asPower(term: Term): Factor {
  if (term.root && term.power === '-1') return { ...term, root: false, power: '-1/2' };
  return term.count && isNegative(term) ? { group: [invert(term)], power: '-1' } : toFactor(term);
}

/** Rewrites a unit as the `per` setting asks: on one line and, where it is to be stacked, as two rows. */
export function arrangeQuotient(
  unit: Factor[],
  numbered: boolean,
  { settings: { per }, vocabulary }: Context,
): [factors: Factor[], rows?: Rows<Factor>] {
  const terms = per && toTerms(unit);
  // Nobody knows what a power would do to an unknown word.
  if (!terms?.[0] || terms.some((term) => !(term.unit ?? term.count))) return [unit];
  if (per === 'power') {
    return [terms.map(asPower)];
  }
  const over = terms.filter((term) => !isNegative(term)).map((term) => toFactor(term));
  const under = terms.filter(isNegative).map(invert);
  if (!under[0]) return [over];
  const isStacked = per === 'fraction';
  // Without brackets, 5 per 1000 h would become the fraction 5/1000 h.
  const isGrouped = under[1] ?? (!over[0] && under[0].count);
  if (!over[0] && (isStacked || !numbered)) over.push({ literal: '1' });
  const divisor = {
    ...(isGrouped ? { group: under } : under[0]),
    operator: vocabulary.findKeyword('solidus', 'operator'),
  };
  return [[...over, divisor], isStacked ? [over, under, [divisor]] : undefined];
}
