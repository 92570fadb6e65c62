// A unit is found only if its record says that it is safe in prose, or the subject makes it so.
import { isDivision, isNegative, type Factor } from '../../quantity/model.js';
import { isPrime, LENGTH, measures, SPEED, typedSymbolOf, VOLUME } from '../../read/measures.js';
import { subjectOf } from '../preferences/subjects/index.js';
import { isInternational } from '../source-languages/international.js';
import type { Candidate } from './candidate.js';
import type { Part } from './grammar/shapes.js';
import { nameOf } from './grammar/unit.js';

const DAILY = [LENGTH, 'length^2', VOLUME, SPEED, 'mass', 'temperature', 'angle'];

/** Beyond tera and femto, a prefix is more often the start of some word. */
const hasUsualPrefix = ({ prefix }: Factor): boolean =>
  prefix?.base !== 10 || (prefix.exponent! >= -15 && prefix.exponent! <= 12);

const isListed = (list: readonly string[] | undefined, factor: Factor, candidate: Candidate): boolean =>
  list !== undefined &&
  (list.includes(typedSymbolOf(factor) ?? factor.unit?.names?.other ?? '') ||
    list.includes(candidate.spellingOf(factor)));

export const isSafeBySubject = (candidate: Candidate, factor = candidate.factor): boolean =>
  isListed(subjectOf(candidate.context)?.prose, factor, candidate);

/** In another language, a word is a unit only if its pack says so, and a symbol only if all languages share it. */
function isOfTheLanguage(factor: Factor, { words, passage }: Candidate): boolean {
  if (words.isEnglish || !factor.span) return true;
  if (factor.symbol !== undefined)
    return isInternational(factor) || words.lists.borrowed.includes(factor.symbol);
  // It may have other uses for the name of a scientist: julio is a joule, and July.
  const isDaily =
    factor.prefix !== undefined ||
    measures(factor, ...DAILY) ||
    ['watt', 'volt', 'hertz', 'byte', 'calorie', 'masl'].includes(nameOf(factor));
  return isDaily && passage.isTranslated(factor.span);
}

function hasSafeUnit({ unit }: Part, candidate: Candidate, vouched?: readonly string[]): boolean {
  const { context, words } = candidate;
  const isSafe = (factor: Factor): boolean => {
    if (!hasUsualPrefix(factor) || !isOfTheLanguage(factor, candidate)) return false;
    if (isListed(vouched, factor, candidate)) return true;
    // Outside English a bare degree is also a mark, a magnitude and a time, and its sign makes an ordinal.
    if (nameOf(factor) === 'degree' && !words.isEnglish) return false;
    if (isListed(subjectOf(context)?.unsafeInProse, factor, candidate)) return false;
    const { prose } = factor.unit!;
    return prose === true || isListed(prose, factor, candidate) || isSafeBySubject(candidate, factor);
  };
  if (unit.some((factor) => !factor.unit) || unit[0]!.operator) return false;
  // A quotient is no accident, so one safe factor speaks for it: `5 t/ha`, `3 U mL⁻¹`. But km/t is a speed in Danish.
  if (unit.some((factor) => isNegative(factor) || factor.operator?.name === 'solidus')) {
    return (context.sourceLanguage?.hasWords ?? words.isEnglish) ? unit.some(isSafe) : unit.every(isSafe);
  }
  // After a safe unit, the hours of `kilowatt hours` and `miles per hour` are no duration.
  return unit.every(
    (factor, index) =>
      isSafe(factor) || (index > 0 && (isDivision(factor.operator) || measures(factor, 'time'))),
  );
}

/** `vouched` are the spellings that a rule makes safe in this place. */
export function isSafe(candidate: Candidate, vouched?: readonly string[]): boolean {
  const { parts, factor, isSpelled } = candidate;
  // A number in words goes with a daily unit in words, and “two degree programs” have none.
  const isDaily =
    measures(factor, ...DAILY) && (nameOf(factor) !== 'degree' || isListed(vouched, factor, candidate));
  if (isSpelled && (!isDaily || candidate.spellingOf(factor).length < 3)) return false;
  // Beside its partner, a unit that is not safe alone can be nothing else: `11 st 4 lb`, `100 Ω ± 5%`, `5′11″`.
  const isPair = parts[1]?.isRest === true && isPrime(factor);
  return isPair || parts.some((part) => hasSafeUnit(part, candidate, vouched));
}
