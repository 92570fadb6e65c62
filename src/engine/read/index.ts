import type { Context } from '../context.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Phrase } from '../quantity.js';
import { readPhrase } from './phrase.js';
import { Scanner } from './scanner.js';

export interface Reading {
  phrase: Phrase;
  diagnostics: Diagnostic[];
}

/** Source text to quantities. Every character ends up in a quantity or in prose. */
export function read(source: string, { vocabulary, settings }: Context, digitsOnly = false): Reading {
  const scanner = new Scanner(source, vocabulary, settings.order, digitsOnly);
  return { phrase: readPhrase(scanner), diagnostics: scanner.found };
}
