/*
 * The one place that decides what a symbol means. The vocabulary and the neighbours say what it may mean, the evidence
 * chooses, and the answer is left in the factor, where speech, long names and conversion look it up.
 */
import { factorsIn, mapFactors, type Factor } from '../../quantity/model.js';
import { oneOf } from '../../support/diagnostic.js';
import { typedSymbolOf } from '../measures.js';
import type { Site } from '../site.js';
import { byQuantity, bySpelling } from './by-quantity.js';
import { doubtPrimes } from './primes.js';
import { answerFor, answersTo, AS_READ, isAsRead, type Evidence, type Question } from './question.js';
import { doubtCapitals, doubtCoordinates, doubtFieldSymbols, doubtRivals, doubtSides } from './rivals.js';
import { settleSize } from './size.js';

/** Each gives an `ambiguity` to symbols that only their neighbours put in doubt. A later one has the last word. */
const NEIGHBOURS = [doubtPrimes, doubtFieldSymbols, doubtCapitals, doubtSides, doubtCoordinates, doubtRivals];

function byRegistration({ factor: { symbol = '', unit }, site }: Question): ReturnType<Evidence> {
  const isOwn = unit && (unit.registered === true || site.input.context.vocabulary.registers(symbol, unit));
  return isOwn ? AS_READ : undefined;
}

/** The one meaning that can be converted to the element's own target. */
const byTarget: Evidence = (question) => {
  const { factor, ambiguity, site } = question;
  const { fitsTarget } = site.input;
  if (!fitsTarget) return undefined;
  const [only, more] = ambiguity.meanings.filter((words) => {
    const answer = answerFor(words, question);
    return answer && fitsTarget(mapFactors(site.part.unit, (other) => (other === factor ? answer : other)));
  });
  return more === undefined ? only : undefined;
};

const bySubject: Evidence = (question) => question.site.input.context.extras.subjects?.meaningOf(question);

/** The first that speaks, decides. */
const EVIDENCE: Evidence[] = [byRegistration, bySpelling, byTarget, bySubject, byQuantity];

function leaveOpen(question: Question): void {
  const { factor, ambiguity, site } = question;
  const subjects = site.input.context.extras.subjects?.thatSettle(question);
  const bySetting = subjects ? [{ text: `set subject to ${subjects}`, needs: 'subject' }] : [];
  const cures = [`write ${oneOf(ambiguity.meanings)}`, ...bySetting];
  factor.open = { answers: answersTo(question), cause: 'has more than one meaning', cures };
  // Asked to spell it out, we give the name that the vocabulary reads it as. A doubt reports that.
  factor.isLetters = ambiguity.keepsSymbol === true || site.input.context.settings.form !== 'long';
  const { part } = site;
  if (factor === part.unit[0] && (ambiguity.staysSolid ?? ambiguity.when === 'solid'))
    part.staysSolid = !part.apart;
}

/** Gives a factor its meaning. The author's symbol stays. */
function adopt(words: string, question: Question): void {
  const { factor, symbol: shownAs } = question;
  const answer = answerFor(words, question);
  if (!answer || isAsRead(answer, question)) return;
  Object.assign(factor, answer, { shownAs, symbol: answer.prefix ? undefined : shownAs, word: factor.word });
}

function settleSymbol(factor: Factor, site: Site): void {
  const symbol = typedSymbolOf(factor) ?? '';
  const ambiguity = factor.ambiguity ?? site.input.context.extras.subjects?.ambiguityOf(factor, symbol);
  if (!ambiguity) return;
  const question = { factor, ambiguity, symbol, site };
  for (const evidence of EVIDENCE) {
    const meaning = evidence(question);
    if (meaning === undefined) continue;
    if (meaning !== AS_READ) adopt(meaning, question);
    factor.ambiguity = undefined;
    return;
  }
  leaveOpen(question);
}

/** Settles, in place, the units of all the quantities of one source. */
export function settleMeanings(sites: Site[]): void {
  for (const site of sites) for (const doubt of NEIGHBOURS) doubt(site);
  for (const site of sites) {
    const factors = factorsIn(site.part.unit);
    for (const factor of factors) settleSymbol(factor, site);
    for (const factor of factors) if (!factor.open) settleSize(factor, site);
  }
}
