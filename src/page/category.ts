import type { Category, Diagnostic } from '../engine/core.js';
import { asText, checkCategory, checkRegistration } from '../engine/internal.js';
import type { Declaration } from './declarations.js';

/** An attribute is read in any case, and is `unit` if unset. */
function normalizeCategory(given: unknown): unknown {
  const text = asText(given)?.trim().toLowerCase();
  return text === '' ? 'unit' : (text ?? given);
}

/** The category that a `<units-keywords>` lists. */
export const categoryOf = (given: unknown, problems: Diagnostic[]): Category | undefined =>
  checkCategory(normalizeCategory(given), problems);

/** What a `<units-register>` declares, if it is valid. */
export function declareRegistration(
  given: Partial<Record<'category' | 'keywords' | 'symbols' | 'equals', unknown>>,
  problems: Diagnostic[],
): Declaration | undefined {
  const { category, keywords, symbols, equals } = given;
  const registration = checkRegistration(
    { category: normalizeCategory(category), keywords, symbols, equals },
    problems,
  );
  return registration && { kind: 'registration', registration };
}
