// A unit is found only if its record says that it is safe in prose, or the subject makes it so.
import { factorsIn, isDivision, isNegative, type Factor, type Quantity } from '../../quantity/model.js';
import type { Input } from '../../read/cursor.js';
import { isPrime, typedSymbolOf } from '../../read/measures.js';
import { subjectOf } from '../preferences/subjects/index.js';
import { spellingOf, type Candidate } from './candidate.js';
import { isOfTheLanguage, knowsWords } from './language.js';

/** Beyond tera and femto, a prefix is more often the start of some word. */
const hasUsualPrefix = ({ prefix }: Factor): boolean =>
  prefix?.base !== 10 || (prefix.exponent! >= -15 && prefix.exponent! <= 12);

const isListed = (list: readonly string[] | undefined, factor: Factor, input: Input): boolean =>
  list !== undefined &&
  (list.includes(typedSymbolOf(factor) ?? factor.unit?.names?.other ?? '') ||
    list.includes(spellingOf(factor, input)));

export const isSafeBySubject = (factor: Factor, input: Input): boolean =>
  isListed(subjectOf(input.context)?.prose, factor, input);

function isSafeFactor(factor: Factor, input: Input): boolean {
  const { unit, span } = factor;
  if (!unit || !span || !hasUsualPrefix(factor) || !isOfTheLanguage(factor, input)) return false;
  if (isListed(subjectOf(input.context)?.unsafeInProse, factor, input)) return false;
  return unit.prose === true || isListed(unit.prose, factor, input) || isSafeBySubject(factor, input);
}

function hasSafeUnit({ unit }: Quantity, input: Input): boolean {
  const factors = factorsIn(unit);
  const [first, ...rest] = factors;
  // Neither `401(K)` nor `2 /M` has a unit.
  if (first!.operator || (unit[0]!.group && !unit[0]!.isOneName)) return false;
  const isSafe = (factor: Factor): boolean => isSafeFactor(factor, input);
  // A quotient is no accident, so one safe factor speaks for it: `5 t/ha`, `3 U mL⁻¹`. But km/t is a speed in Danish.
  if (factors.some((factor) => isNegative(factor) || factor.operator?.name === 'solidus'))
    return knowsWords(input.context) ? factors.some(isSafe) : factors.every(isSafe);
  // After a safe unit, the hours of `kilowatt hours` and `miles per hour` are no duration.
  const isPart = (factor: Factor): boolean =>
    isSafe(factor) || isDivision(factor.operator) || ['hour', 'second'].includes(factor.unit!.name);
  return isSafe(first!) && rest.every(isPart);
}

export function isSafe({ parts, input }: Candidate): boolean {
  if (parts.some(({ unit }) => factorsIn(unit).some((factor) => !factor.unit))) return false;
  // Beside its partner, a unit that is not safe alone can be nothing else: `11 st 4 lb`, `100 Ω ± 5%`, `5′11″`.
  const isHeight =
    parts.length === 2 &&
    parts.every(({ unit, joint = '-' }) => isPrime(unit[0]!) && ['-', 'mixed'].includes(joint));
  return isHeight || parts.some((part) => hasSafeUnit(part, input));
}
