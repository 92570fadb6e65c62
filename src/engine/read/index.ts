import type { Context } from '../context.js';
import type { Diagnostic } from '../diagnostic.js';
import type { Phrase, Prose, Quantity } from '../quantity.js';
import { inputOf, typedIn, type Input } from './cursor.js';
import { findDoubts, findLookalikes, findNumberDoubts, type Found } from './doubts/index.js';
import { readPhrase } from './grammar/phrase.js';
import { recallQuantity, rememberUnit } from './known-units.js';
import { settleMeanings } from './meanings/index.js';
import { splitAtLargeCounts } from './meanings/joints.js';
import { sitesOf, type Site } from './site.js';
import { tokenize, withdraw } from './tokens.js';

export interface Reading {
  phrase: Phrase;
  diagnostics: Diagnostic[];
  /** Settings may round and rewrite it. */
  isRewritable: boolean;
  /** Its values are beyond doubt, and so may be converted and computed with. */
  isSure: boolean;
}

function parse(input: Input): Site<Quantity | Prose>[] {
  const sites = sitesOf(splitAtLargeCounts(readPhrase(input)), input);
  settleMeanings(sites);
  return sites;
}

/** The phrase, and each doubt about it. What only looks like a unit is taken out, and the rest is read again. */
export function examine(
  source: string,
  context: Context,
  digitsOnly: boolean,
): { phrase: Phrase; found: Found[] } {
  const typed = tokenize(source);
  const tokens = context.sourceLanguage?.translate(typed) ?? typed;
  const input = inputOf(source, tokens, context, digitsOnly);
  let sites = parse(input);
  const lookalikes = findLookalikes(sites);
  if (lookalikes.length > 0) {
    const spans = lookalikes.map(({ span }) => span);
    sites = parse({ ...input, tokens: withdraw(tokens, spans) });
  }
  return { phrase: sites.map(({ part }) => part), found: lookalikes.concat(findDoubts(sites)) };
}

/** Source → tokens → grammar → meanings → doubts. Every character ends up in a quantity or in prose. */
export function read(source: string, context: Context, digitsOnly = false): Reading {
  const known = digitsOnly ? undefined : recallQuantity(source, context);
  const { phrase, found } = known
    ? { phrase: [known.part], found: findNumberDoubts(known) }
    : examine(source, context, digitsOnly);
  if (!known && found.length === 0) rememberUnit(source, phrase, context);
  if (found.length === 0) return { phrase, diagnostics: [], isRewritable: true, isSure: true };
  const diagnostics = found
    .filter(({ doubt }) => doubt.mattersUnder?.(context.settings) ?? true)
    .map(({ doubt: { code }, span, problem }): Diagnostic => {
      const message = `“${typedIn({ source }, span)}” ${problem}.`;
      return { code, message, start: span.start, end: span.end };
    })
    .sort((a, b) => a.start - b.start);
  return {
    phrase,
    diagnostics,
    isRewritable: found.every(({ doubt }) => doubt.allows !== undefined),
    isSure: found.every(({ doubt }) => doubt.allows === 'all'),
  };
}
