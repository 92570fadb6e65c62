/*
 * Finds the quantities in running text. The reader's grammar says how far each goes (`extent.ts`), the units' records
 * say whether it is safe in prose (`safe.ts`), and the guards look at the words around it (`guards/`).
 */
import type { Context } from '../../context.js';
import { MAX_DEPTH } from '../../support/diagnostic.js';
import { factorsIn, isQuantity, type Span } from '../../quantity/model.js';
import { read } from '../../read/index.js';
import { candidateAt } from './candidate.js';
import { GUARDS } from './guards/index.js';
import { isSafe } from './safe.js';

const DIGIT = /[\d¼-¾⅐-⅞]/g;

/** Whether an element that held just this text would have no doubt about it. */
function readsClean(source: string, context: Context): boolean {
  if (source.split(/[([{]/).length > MAX_DEPTH) return false;
  const { phrase, diagnostics, isSure } = read(source, context);
  return (
    isSure &&
    diagnostics.length === 0 &&
    phrase.every((part) => isQuantity(part) && !factorsIn(part.unit).some(({ ambiguity }) => ambiguity))
  );
}

/** The quantities of a text that are sure, in order. It looks only a short way from each number. */
export function findInText(text: string, context: Context): Span[] {
  const found: Span[] = [];
  let position = 0;
  for (;;) {
    DIGIT.lastIndex = position;
    const digit = DIGIT.exec(text);
    if (!digit) return found;
    const { candidate, next } = candidateAt(text, digit.index, position, context);
    position = next;
    if (!candidate || !isSafe(candidate) || GUARDS.some((guard) => guard.refuses(candidate))) continue;
    if (readsClean(candidate.typed, context)) found.push(candidate.span);
  }
}
