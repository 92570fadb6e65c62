import type { TypesetResult } from '../engine/core.js';
import { addDiagnostics, runPipeline, type SourceText } from '../engine/internal.js';
import type { Scope } from './page.js';

/** The scope in which a source is read. */
export const scopeFor = ({ changes }: SourceText, scope: Scope): Scope =>
  changes ? scope.with(changes) : scope;

/**
 * The result of one element, with the diagnostics of its settings, its markup and its text.
 * `typesetInPlace` is how an extra lets the words around a quantity count.
 */
export function typesetInScope(
  source: SourceText,
  outer: Scope,
  digitsOnly: boolean,
  typesetInPlace?: (text: string, scope: Scope) => TypesetResult | undefined,
): TypesetResult {
  const scope = scopeFor(source, outer);
  const inPlace = digitsOnly ? undefined : typesetInPlace?.(source.text, scope);
  const result = inPlace ?? runPipeline(source.text, scope.context, digitsOnly);
  return addDiagnostics(result, [...scope.problems, ...source.diagnostics]);
}
