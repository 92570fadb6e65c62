import { oneOf } from '../../support/diagnostic.js';
import { isLanguage, localeOf } from '../../support/locale.js';
import { findFactor, numeralsOf, type Numeral, type Quantity } from '../../quantity/model.js';
import type { ValidSettings } from '../../settings/declarations.js';
import { normalize } from '../../tokens/normalize.js';
import { typedBetween, typedIn, type Input } from '../cursor.js';
import { surround } from '../grammar/interval.js';
import { ordersThatRead, TWO_READINGS } from '../grammar/marks.js';
import { mantissaOf } from '../measures.js';
import { across, converts, findInPairs, type Doubt, type Finding } from './doubt.js';

function findNumeral({ values, unit }: Quantity, fits: (numeral: Numeral) => boolean): Numeral | undefined {
  for (const value of values) {
    if (fits(value.numeral)) return value.numeral;
    const other =
      value.uncertainties.length > 0 || value.imaginary ? numeralsOf(value).find(fits) : undefined;
    if (other) return other;
  }
  return findFactor(unit, ({ count }) => count !== undefined && fits(count))?.count;
}

export const unclearMarks: Doubt = {
  code: 'ambiguous-number',
  find({ part }) {
    const { span, verbatim } = findNumeral(part, (numeral) => numeral.verbatim !== undefined) ?? {};
    if (!span) return undefined;
    const orders = ordersThatRead(normalize(verbatim!).text);
    const bySetting = { text: `set order to ${oneOf(orders)}`, needs: 'order' };
    if (orders.length > 1)
      return { span, cause: 'has marks that could mean two things', cures: ['check them', bySetting] };
    const otherCure = orders.length > 0 ? bySetting : 'write a list with a comma and a space';
    const cures = ['use groups of three digits and one decimal mark', otherCure];
    return { span, cause: 'has marks that do not make a number', cures };
  },
};

const digitsOf = ({ whole, point, fraction }: Numeral): string => whole + point + fraction;

export const foreignMarks: Doubt = {
  code: 'ambiguous-number',
  allows: 'rewriting',
  find({ part, input: { context, isPrinted } }) {
    const { tag } = context.labels;
    if (context.settings.order || isPrinted || !isLanguage(tag) || localeOf(tag).decimalMark !== ',')
      return undefined;
    const numeral = findNumeral(part, (candidate) => {
      const { span, exponent, groupMark = ',' } = candidate;
      return span !== undefined && !exponent && groupMark === ',' && TWO_READINGS.test(digitsOf(candidate));
    });
    if (!numeral) return undefined;
    const reading = numeral.point ? 'a decimal' : 'thousands';
    return {
      span: numeral.span!,
      cause: `is read as ${reading}, as in English`,
      cures: [
        { text: `set source-lang="${tag}" if it is written in the page's language`, needs: 'source-lang' },
        { text: 'set order="normal"', needs: 'order' },
      ],
    };
  },
};

/** Whether the exponent of `right` would make sense on `left` too. */
function mayShareExponent(left: Numeral, right: Numeral, isUncertainty: boolean, input: Input): boolean {
  if (!right.exponent || !right.span || left.exponent || left.power || digitsOf(right) === '') return false;
  const [first, second] = [mantissaOf(left), mantissaOf(right)];
  const isOrdered = isUncertainty
    ? second < first
    : first > 0 && (first < second || left.sign === '-' || first < 10);
  if (!/e/i.test(typedIn(input, right.span))) return isOrdered;
  // After `+-` and `to`, as in ConTeXt and in programs, an e is its own number's. So it is in `5.2 ± 1e-3` and `1-1e6`.
  if (/\+-|to/i.test(typedBetween(input, left.span!, right.span))) return false;
  if (isUncertainty) return isOrdered && (second < 1 || second * 10 ** Number(right.exponent) > first);
  return isOrdered && first < second;
}

const rewritesNumbers = (settings: ValidSettings): boolean =>
  converts(settings) ||
  [settings.places, settings.figures, settings.notation, settings.uncertainty, settings.rangeUnit].some(
    Boolean,
  );

export const sharedExponent: Doubt = {
  code: 'ambiguous-number',
  mattersUnder: rewritesNumbers,
  find({ part: { values }, input }) {
    const check = (left: Numeral, right: Numeral, joint: string): Finding | undefined => {
      if (!mayShareExponent(left, right, joint === '±', input)) return undefined;
      const both = `(${typedIn(input, left.span!)} ${joint} ${digitsOf(right)})e${right.exponent}`;
      const cause = 'has an exponent that may belong to both numbers';
      return { span: across(left, right), cause, cures: [`write ${both}`, 'give each its own'] };
    };
    for (const { numeral, uncertainties } of values) {
      const last = uncertainties.at(-1);
      const finding = last && check(numeral, last.size, '±');
      if (finding) return finding;
    }
    return findInPairs(values, (left, right) => {
      const isSeries =
        right.joint === 'range' || right.joint === 'and' || right.joint === 'or' || right.joint === ',';
      if (!isSeries || left.exponent || left.bracketed) return undefined;
      const isList = right.joint !== 'range';
      if (isList && /e/i.test(typedIn(input, right.numeral.span!))) return undefined;
      return check(left.numeral, right.numeral, isList ? right.joint! : 'to');
    });
  },
};

export const caretAsExponent: Doubt = {
  code: 'ambiguous-unit',
  find({ part, input }) {
    const numeral = findNumeral(part, ({ exponent, whole, point, span }) => {
      if (exponent === undefined || point !== '' || !/^\d+$/.test(whole)) return false;
      return /^\D*\d+\^-?\d+$/.test(typedIn(input, span!));
    });
    if (!numeral) return undefined;
    const { whole, exponent = '', span } = numeral;
    const cause = `is read as ${whole} × 10^${exponent}, as in ConTeXt`;
    return { span: span!, cause, cures: [`write ${whole}e${exponent}`, 'raise the power'] };
  },
};

export const strayNumber: Doubt = {
  code: 'ambiguous-number',
  find({ part, previous }) {
    const [value] = part.values;
    // Set solid, the tilde of `230V~50Hz` is no comparator.
    const isCompared = value?.comparator && (value.comparator !== '~' || part.spaced || part.joint);
    if (!previous || !value || isCompared) return undefined;
    // `45 years (38–52)`
    if (part.bracketed && surround(part.values, previous.values[0] ?? value)) return undefined;
    // `5'11` and `5%-10` need no second unit.
    const last = previous.unit.at(-1);
    const isAfterSign = ['′', '°', '%'].includes(last?.symbol ?? '');
    const isLoose = part.joint === undefined || part.joint === 'range' || part.joint === '/';
    const lacksUnit = part.unit.length === 0 && isLoose && !isAfterSign && !part.largeCount;
    const runsOn = !part.joint && (!last || (!part.spaced && part.unit.length > 0));
    if (!lacksUnit && !runsOn) return undefined;
    return { span: part.span!, cause: 'does not fit what is before it', cures: ['add a comma, a unit or ^'] };
  },
};
