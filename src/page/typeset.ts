import type { Diagnostic, TypesetResult } from '../engine/core.js';
import { addDiagnostics, runPipeline } from '../engine/internal.js';
import type { Scope } from './page.js';

/** The text that an element typesets, with what was doubtful in finding it. */
export interface Source {
  text: string;
  diagnostics: readonly Diagnostic[];
}

/**
 * The result of one element, with the diagnostics of its settings, its markup and its text.
 * `typesetInPlace` is how an extra lets the words around a quantity count.
 */
export function typesetInScope(
  { text, diagnostics }: Source,
  scope: Scope,
  digitsOnly: boolean,
  typesetInPlace?: (text: string) => TypesetResult | undefined,
): TypesetResult {
  const inPlace = digitsOnly ? undefined : typesetInPlace?.(text);
  const result = inPlace ?? runPipeline(text, scope.context, digitsOnly);
  return addDiagnostics(result, [...scope.problems, ...diagnostics]);
}
