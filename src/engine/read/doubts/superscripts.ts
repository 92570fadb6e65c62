// A paste flattens 10²⁷ to 1027, and 10⁻⁴ to 10-4.
import { isDivision, type Numeral, type Span, type Value } from '../../quantity/model.js';
import { typedIn } from '../cursor.js';
import { isEveryday, isWhole, LENGTH, measures } from '../measures.js';
import { across, findInPairs, type Doubt, type Finding } from './doubt.js';

const isTimes = (value?: Value): boolean => value?.joint === 'by' || value?.joint === 'times';

const isTen = ({ whole, point, exponent }: Numeral): boolean => whole === '10' && !point && !exponent;

const lost = (span: Span, meant: string): Finding => ({
  span,
  cause: 'may have lost a superscript',
  cures: [`write ${meant}`],
});

export const flattenedProduct: Doubt = {
  code: 'lost-superscript',
  find({ part: { values, unit }, input }) {
    return findInPairs(values, (left, right, next) => {
      const exponent =
        isTimes(right) && isWhole(right.numeral) && /^10([1-9]\d?)$/.exec(right.numeral.whole)?.[1];
      if (!exponent) return undefined;
      // A laboratory counts in thousands and millions, but `12 x 106 g` is a box of twelve.
      const isCounted = right.joint === 'times' && Number(exponent) % 3 === 0 && !isEveryday(unit[0]);
      if (left.numeral.whole.length !== 1 && !isCounted) return undefined;
      // Three sides are a size.
      if (isTimes(left) || isTimes(next)) return undefined;
      const mantissa = typedIn(input, left.numeral.span!);
      return lost(across(left.numeral, right.numeral), `${mantissa} × 10^${exponent}`);
    });
  },
};

export const flattenedPowerOfTen: Doubt = {
  code: 'lost-superscript',
  find({ part: { values }, input }) {
    return findInPairs(values, (left, right, next) => {
      if (right.joint !== 'range' || isTimes(left) || !isWhole(right.numeral)) return undefined;
      const span = across(left.numeral, right.numeral);
      const typed = typedIn(input, span).replace(/\p{Pd}/gu, '-');
      // A range seldom falls from 10, and is never set with a true minus.
      if (/^\D*((\d\.)?10-[1-9]|10−\d+)$/.test(typed) && next?.joint !== '/') {
        return lost(span, typed.replace('.', ' × ').replace(/10[-−]/, '10^-'));
      }
      if (!/^10\d-101\d$/.test(typed)) return undefined;
      return lost(span, typed.replace(/^10(\d)-10/, '10^$1 to 10^'));
    });
  },
};

export const detachedExponent: Doubt = {
  code: 'lost-superscript',
  find({ part: { values }, input }) {
    return findInPairs(values, (left, right) => {
      if (!isTimes(left) || !isTen(left.numeral) || right.joint !== 'range') return undefined;
      const span = across(left.numeral, right.numeral);
      return /^10\S \d/.test(typedIn(input, span)) ? lost(span, `10^-${right.numeral.whole}`) : undefined;
    });
  },
};

export const detachedPower: Doubt = {
  code: 'lost-superscript',
  find({ part: { values, unit, joint }, previous, input }) {
    const base = previous?.unit.at(-1);
    if (joint || values.length !== 1 || !isDivision(unit[0]?.operator)) return undefined;
    const { numeral } = values[0]!;
    const power = typedIn(input, numeral.span!);
    if (!base?.span || base.power || !measures(base, LENGTH) || !/^[23]$/.test(power)) return undefined;
    return lost(across(base, numeral), `${typedIn(input, base.span)}^${power}`);
  },
};

export const laboratoryExponent: Doubt = {
  code: 'lost-superscript',
  find({ part: { values, unit }, input }) {
    const opensRate = values.length === 1 && unit[0]?.operator !== undefined;
    const isLaboratoryTen = (value: Value): boolean =>
      (opensRate || isTimes(value)) && /^10e/i.test(typedIn(input, value.numeral.span!));
    const numeral = values.find(isLaboratoryTen)?.numeral;
    return numeral && lost(numeral.span!, `10^${numeral.exponent}`);
  },
};

export const laboratoryProduct: Doubt = {
  code: 'lost-superscript',
  find({ part: { values }, input }) {
    return findInPairs(values, (left, right) => {
      if (!isTimes(left) || !isTen(left.numeral)) return undefined;
      const span = across(left.numeral, right.numeral);
      // Where every sign is an asterisk, these are the sides of a box.
      if (!/^10\*-?\d+$/.test(typedIn(input, span)) || input.source.indexOf('*') < span.start)
        return undefined;
      return lost(span, typedIn(input, span).replace('*', '^'));
    });
  },
};
