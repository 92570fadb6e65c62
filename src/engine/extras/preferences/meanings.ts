// What the subject of a page says about a symbol.
import type { SubjectMeanings, Subjects } from '../../extra.js';
import type { Factor } from '../../quantity/model.js';
import { oneOf } from '../../support/diagnostic.js';
import { isSI, type Ambiguity } from '../../vocabulary/index.js';
import { isPrime, mantissaOf } from '../../read/measures.js';
import { AS_READ, type Evidence, type Question } from '../../read/meanings/question.js';
import { SUBJECTS } from './subjects/index.js';

function ambiguityOf(factor: Factor, symbol: string): Ambiguity | undefined {
  const others = Object.values(SUBJECTS).flatMap(({ means }) =>
    means && Object.hasOwn(means, symbol) ? means[symbol]! : [],
  );
  // A prime is sure only where it follows an angle.
  if (others.length === 0 || isPrime(factor)) return undefined;
  return { meanings: [...new Set([symbol, ...others])], when: 'never' };
}

function meaningUnder(
  subject: SubjectMeanings,
  { symbol, factor, ambiguity, site }: Question,
): ReturnType<Evidence> {
  const { means = {}, sureFrom = {}, followsSI } = subject;
  if (!Object.hasOwn(means, symbol)) {
    return followsSI && factor.unit && isSI(factor.unit) && !ambiguity.keepsSymbol ? AS_READ : undefined;
  }
  const isSmall = site.part.values.every(({ numeral }) => {
    const size = numeral.tail ? mantissaOf(numeral) + 0.5 : mantissaOf(numeral);
    return numeral.sign === '' && size > 0 && size < (sureFrom[symbol] ?? 0);
  });
  const hasNumber = site.part.values.length > 0 && !site.input.isUnitOnly;
  return hasNumber && isSmall ? undefined : means[symbol];
}

const meaningOf: Evidence = (question) => {
  const { subject } = question.site.input.context;
  return subject && meaningUnder(subject, question);
};

function thatSettle(question: Question): string {
  const { prefix, unit } = question.factor;
  // The page's own subject knows the symbol, and doubts it here.
  if (Object.hasOwn(question.site.input.context.subject?.means ?? {}, question.symbol)) return '';
  const namesByMeaning = new Map<string, string[]>();
  for (const [name, subject] of Object.entries(SUBJECTS)) {
    const meaning = meaningUnder(subject, question);
    if (meaning === undefined) continue;
    const words = meaning === AS_READ ? (prefix?.name ?? '') + unit!.name : meaning;
    namesByMeaning.set(words, [...(namesByMeaning.get(words) ?? []), name]);
  }
  return [...namesByMeaning].map(([words, names]) => `${oneOf(names)} for ${words}`).join(', or to ');
}

export const subjects: Subjects = { named: SUBJECTS, ambiguityOf, meaningOf, thatSettle };
