import type { Context } from '../context.js';
import type { Reading } from '../extra.js';
import { diagnose } from '../support/diagnostic.js';
import type { Phrase, Prose, Quantity } from '../quantity/model.js';
import { inputOf, typedIn, type Input, type Purpose } from './cursor.js';
import { findDoubts, findLookalikes, findNumberDoubts, type Found } from './doubts/index.js';
import { readPhrase } from './grammar/phrase.js';
import { openingOf, recallQuantity, rememberUnit } from './known-units.js';
import { settleMeanings } from './meanings/index.js';
import { settleJoints, splitAtLargeCounts } from './joints.js';
import { completePace } from './pace.js';
import { isQuantitySite, sitesOf, type Site } from './site.js';
import { tokenize, withdraw } from '../tokens/tokenize.js';

export type { Purpose, Reading };

/** A phrase, and each doubt about it. */
interface Examination {
  phrase: Phrase;
  found: Found[];
}

function parse(input: Input): Site<Quantity | Prose>[] {
  const sites = sitesOf(splitAtLargeCounts(readPhrase(input)), input);
  const quantities = sites.filter(isQuantitySite);
  settleMeanings(quantities);
  quantities.forEach(settleJoints);
  quantities.forEach(completePace);
  return sites;
}

export function inputFor(source: string, context: Context, purpose?: Purpose): Input {
  const typed = tokenize(source);
  return inputOf(
    source,
    context.sourceLanguage?.translate?.(typed, purpose?.isProse) ?? typed,
    context,
    purpose,
  );
}

/** What only looks like a unit is taken out, and the rest is read again. */
export function examine(input: Input): Examination {
  let sites = parse(input);
  const lookalikes = findLookalikes(sites);
  if (lookalikes.length > 0) {
    const spans = lookalikes.map(({ span }) => span);
    sites = parse({ ...input, tokens: withdraw(input.tokens, spans) });
  }
  return { phrase: sites.map(({ part }) => part), found: lookalikes.concat(findDoubts(sites)) };
}

function examineUnlessKnown(input: Input): Examination {
  const opening = openingOf(input);
  const known = opening && recallQuantity(opening, input);
  if (known) return { phrase: [known], found: findNumberDoubts({ part: known, input }) };
  const examination = examine(input);
  if (opening && examination.found.length === 0) rememberUnit(opening, examination.phrase, input);
  return examination;
}

/** Source → tokens → grammar → meanings → joints → doubts. Every character ends up in a quantity or in prose. */
export function read(source: string, context: Context, purpose?: Purpose): Reading {
  const { phrase, found } = examineUnlessKnown(inputFor(source, context, purpose));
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
