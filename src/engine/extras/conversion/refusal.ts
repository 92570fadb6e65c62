import { LimitError, MAX_LENGTH, type Cures, type DiagnosticCode } from '../../support/diagnostic.js';

/** Why a quantity is left as it is. The reason follows “… is not converted:”, and may be empty where a cure says it all. */
export class Refusal extends Error {
  readonly cures: Cures;

  constructor(
    readonly code: DiagnosticCode,
    readonly reason: string,
    ...cures: Cures
  ) {
    super(reason);
    this.cures = cures;
  }
}

/** The refusal that a caught error stands for. Any other error is a fault, and is thrown on. */
export function refusalFrom(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (!(error instanceof LimitError)) throw error;
  return new Refusal('limit', `that would take over ${MAX_LENGTH} digits`, 'use a smaller exponent or power');
}
