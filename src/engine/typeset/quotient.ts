import type { Context } from '../context.js';
import { findFactor, isDivision, isNegative, negate, type Factor } from '../quantity/model.js';
import { toTerms, type Term } from './terms.js';

export interface Arrangement {
  /** The unit on one line. */
  factors: Factor[];
  /** Where it is to be stacked: its two rows, and the lower one as it follows on one line. */
  rows?: { over: Factor[]; under: Factor[]; inline: Factor[] };
}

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

/** Without brackets, 5 per 1000 h would become the fraction 5/1000 h. */
export function bracketOpeningCount(factors: Factor[]): Factor[] {
  const [first, ...rest] = factors;
  if (!first?.count || !isDivision(first.operator) || first.literal !== undefined) return factors;
  return [{ operator: first.operator, group: [{ ...first, operator: undefined }] }, ...rest];
}

function asQuotient(terms: Term[], numbered: boolean, { settings, vocabulary }: Context): Arrangement {
  const over = terms.filter((term) => !isNegative(term)).map((term) => toFactor(term));
  const under = terms.filter(isNegative).map(invert);
  if (under.length === 0) return { factors: over };
  const isStacked = settings.per === 'fraction';
  const operator = vocabulary.findKeyword('solidus', 'operator');
  let inline: Factor[] = [{ ...(under.length > 1 ? { group: under } : under[0]), operator }];
  if (over.length === 0) {
    inline = bracketOpeningCount(inline);
    if (isStacked || !numbered) over.push({ literal: { text: '1' } });
  }
  return { factors: [...over, ...inline], rows: isStacked ? { over, under, inline } : undefined };
}

/** Rewrites a unit as the `per` setting asks. */
export function arrangeQuotient(unit: Factor[], numbered: boolean, context: Context): Arrangement {
  const { per } = context.settings;
  const rewrites =
    per && !findFactor(unit, ({ mayMultiply, word }) => mayMultiply === true || word !== undefined);
  const terms = (rewrites ? toTerms(unit) : undefined) ?? [];
  // Nobody knows what a power would do to an unknown word.
  if (terms.length === 0 || terms.some((term) => !term.unit && !term.count)) {
    return { factors: numbered ? bracketOpeningCount(unit) : unit };
  }
  return per === 'power' ? { factors: terms.map(asPower) } : asQuotient(terms, numbered, context);
}
