import type { Factor } from '../quantity.js';
import type { Context } from './context.js';
import { isNegative, negate, toTerms, type Term } from './terms.js';

const toFactor = (term: Term, power = term.power): Factor => ({
  ...term,
  power: power === '1' ? undefined : power,
});

function asPower(term: Term): Factor {
  if (!isNegative(term)) return toFactor(term);
  if (term.count) return { group: [toFactor(term, negate(term.power))], power: '-1' };
  return term.root && term.power === '-1' ? { ...term, root: false, power: '-1/2' } : term;
}

export interface Quotient {
  /** The unit on one line. */
  factors: Factor[];
  /** The two rows, where the unit is to be stacked. */
  rows?: [Factor[], Factor[]];
}

/** Rewrites a unit as the `per` setting asks. */
export function arrangeQuotient(
  unit: Factor[],
  numbered: boolean,
  { settings, vocabulary }: Context,
): Quotient {
  const terms = settings.per && toTerms(unit);
  // Nobody knows what a power would do to an unknown word.
  if (!terms || terms.some(({ literal }) => literal !== undefined)) return { factors: unit };
  if (settings.per === 'power') return { factors: terms.map(asPower) };

  const over = terms.filter((term) => !isNegative(term)).map((term) => toFactor(term));
  const under = terms.filter(isNegative).map((term) => toFactor(term, negate(term.power)));
  if (!under.length) return { factors: over };
  const isStacked = settings.per === 'fraction';
  if (!over.length && (isStacked || !numbered)) over.push({ literal: '1' });
  const operator = vocabulary.operator.words.get('solidus');
  const divisor = under.length > 1 ? { group: under } : under[0];
  return { factors: [...over, { ...divisor, operator }], rows: isStacked ? [over, under] : undefined };
}
