import type { Diagnostic, TypesetResult } from '../engine/index.js';
import { addDiagnostics, runPipeline } from '../engine/internal.js';
import type { Scope } from './page.js';
import type { Sentence } from './extras/sentence/beside.js';
import { typesetInSentence } from './extras/sentence/index.js';

/** The text that an element typesets, with what was doubtful in finding it. */
export interface Source {
  text: string;
  diagnostics: readonly Diagnostic[];
}

/**
 * The result of one element, with the diagnostics of its settings, its markup and its text.
 * `findSentence` is called only for a quantity that is about to be converted.
 */
export function typesetInScope(
  { text, diagnostics }: Source,
  scope: Scope,
  digitsOnly: boolean,
  findSentence: () => Sentence,
): TypesetResult {
  const result = digitsOnly
    ? runPipeline(text, scope.context, true)
    : typesetInSentence(text, scope, findSentence);
  return addDiagnostics(result, [...scope.problems, ...diagnostics]);
}
