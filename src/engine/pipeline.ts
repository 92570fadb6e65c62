import type { Context } from './context.js';
import { LimitError, MAX_LENGTH, type Diagnostic } from './diagnostic.js';
import { formatPhrase } from './number/format.js';
import { checkPrefixes } from './number/prefix.js';
import { read } from './read/index.js';
import type { ValidSettings } from './settings.js';
import { typesetPhrase } from './typeset/phrase.js';
import { leaf, type TypesetNode } from './typeset/tree.js';

/** A typeset source, ready for any output. */
export interface TypesetResult {
  readonly diagnostics: readonly Diagnostic[];
  /** The tag of the language that its speech and its words are in. */
  readonly lang: string;
  /** @internal */
  readonly tree: readonly TypesetNode[];
  /** @internal */
  readonly settings: ValidSettings;
}

/** Source → quantities → rounding and notation → tree. */
export function runPipeline(source: string, context: Context, digitsOnly: boolean): TypesetResult {
  const { settings, vocabulary } = context;
  // Where nothing names a language, the names are English.
  const lang = context.labels.tag || 'en';
  try {
    if (source.length > MAX_LENGTH) {
      throw new LimitError(`The text has over ${MAX_LENGTH} characters: split it.`);
    }
    const { phrase, diagnostics, isRewritable } = read(source, context, digitsOnly);
    if (settings.prefixes) diagnostics.unshift(...checkPrefixes(settings.prefixes, vocabulary));
    // No setting rewrites a number that may not be what it seems.
    const tree = typesetPhrase(isRewritable ? formatPhrase(phrase, context) : phrase, context);
    return { diagnostics, lang, tree, settings };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const diagnostic: Diagnostic = { code: 'limit', message: error.message, start: 0, end: source.length };
    return { diagnostics: [diagnostic], lang, tree: [leaf('break', source)], settings };
  }
}
