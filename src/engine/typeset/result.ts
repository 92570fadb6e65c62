import type { ValidSettings } from '../settings/declarations.js';
import type { Diagnostic } from '../support/diagnostic.js';
import type { TypesetNode } from './tree.js';

/** A typeset source, ready for any output. */
export interface TypesetResult {
  readonly diagnostics: readonly Diagnostic[];
  /** The tag of the language that its speech and its words are in. */
  readonly lang: string;
  /** @internal */
  readonly tree: readonly TypesetNode[];
  /** @internal */
  readonly settings: ValidSettings;
  /** The author's amount, where only its conversion is shown. @internal */
  readonly tooltip?: string;
  /** Its place on a page asks for tabular digits. @internal */
  readonly linesUp?: boolean;
}

/** The result, with these diagnostics before its own. */
export const addDiagnostics = (result: TypesetResult, more: readonly Diagnostic[]): TypesetResult =>
  more.length > 0 ? { ...result, diagnostics: [...more, ...result.diagnostics] } : result;
