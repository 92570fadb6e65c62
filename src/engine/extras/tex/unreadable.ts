import { diagnose, type Cures, type Diagnostic, type DiagnosticCode } from '../../support/diagnostic.js';
import type { Stretch } from './scanner.js';

/** `cause` is the rest of a sentence that starts with the quoted stretch. */
export const about = (stretch: Stretch, code: DiagnosticCode, cause: string, ...cures: Cures): Diagnostic =>
  diagnose(
    code,
    { cause: `“${stretch.text.trim()}” ${cause}`, cures },
    code === 'invalid-setting' ? undefined : stretch,
  );

/** Abandons a command, which is then shown as typed. */
export class Unreadable extends Error {
  readonly diagnostic: Diagnostic;

  constructor(...explanation: Parameters<typeof about>) {
    super();
    this.diagnostic = about(...explanation);
  }
}
