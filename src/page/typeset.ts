import type { Diagnostic, TypesetResult } from '../engine/index.js';
import { addDiagnostics, runPipeline } from '../engine/internal.js';
import type { Scope } from './page.js';

/** The text that an element typesets, with what was doubtful in finding it. */
export interface Source {
  text: string;
  diagnostics: readonly Diagnostic[];
}

/** The result of one element, with the diagnostics of its settings, its markup and its text. */
export const typesetInScope = (source: Source, scope: Scope, digitsOnly: boolean): TypesetResult =>
  addDiagnostics(runPipeline(source.text, scope.context, digitsOnly), [
    ...scope.problems,
    ...source.diagnostics,
  ]);
