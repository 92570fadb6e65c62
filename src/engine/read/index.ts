import type { Context } from '../context.js';
import type { Reading } from '../extra.js';
import { diagnose, type Diagnostic } from '../support/diagnostic.js';
import { tokenize } from '../tokens/tokenize.js';
import { inputOf, typedIn, unitReaderOf, type Input, type Purpose } from './cursor.js';
import { examine } from './examine.js';
import { isTeX } from './tex.js';

export { examine };
export type { Purpose, Reading };

export function inputFor(source: string, context: Context, purpose?: Purpose): Input {
  const typed = tokenize(source);
  return inputOf(
    source,
    context.sourceLanguage?.translate?.(typed, purpose?.isProse) ?? typed,
    context,
    purpose,
  );
}

/** A source that is not read at all. */
export const asTyped = (source: string, diagnostic: Diagnostic): Reading => ({
  phrase: [{ prose: source.trim(), kind: 'withdrawn' }],
  diagnostics: [diagnostic],
  isRewritable: false,
  isSure: false,
});

/** Source → tokens → grammar → meanings → joints → doubts. Every character ends up in a quantity or in prose. */
export function read(source: string, context: Context, purpose?: Purpose): Reading {
  const { readTeX } = context.extras;
  if (readTeX && isTeX(source, context.vocabulary)) return readTeX(source, context, purpose ?? {});
  const input = inputFor(source, context, purpose);
  const { phrase, found } = unitReaderOf(input)?.examineUnlessKnown(input) ?? examine(input);
  if (found.length === 0) return { phrase, diagnostics: [], isRewritable: true, isSure: true };
  const diagnostics = found
    .filter(({ doubt }) => doubt.mattersUnder?.(context.settings) ?? true)
    .map(({ doubt: { code }, span, cause, cures }) =>
      diagnose(code, { cause: `“${typedIn({ source }, span)}” ${cause}`, cures }, span),
    )
    .sort((a, b) => a.start - b.start);
  return {
    phrase,
    diagnostics,
    isRewritable: found.every(({ doubt }) => doubt.allows !== undefined),
    isSure: found.every(({ doubt }) => doubt.allows === 'all'),
  };
}
