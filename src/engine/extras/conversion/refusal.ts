import { LimitError, MAX_LENGTH, type DiagnosticCode } from '../../support/diagnostic.js';

/** Why a quantity is left as it is. The reason follows “… is not converted:”, and gives the cure. */
export class Refusal extends Error {
  constructor(
    readonly code: DiagnosticCode,
    reason: string,
  ) {
    super(reason);
  }
}

/** The refusal that a caught error stands for. Any other error is a fault, and is thrown on. */
export function refusalFrom(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (!(error instanceof LimitError)) throw error;
  return new Refusal('limit', `that would take over ${MAX_LENGTH} digits. Use a smaller exponent or power`);
}
