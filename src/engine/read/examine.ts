import type { Phrase, Prose, Quantity } from '../quantity/model.js';
import { withdraw } from '../tokens/tokenize.js';
import { unitReaderOf, type Input } from './cursor.js';
import { findDoubts, findLookalikes, type Found } from './doubts/index.js';
import { readPhrase } from './grammar/phrase.js';
import { settleJoints, splitAtLargeCounts } from './joints.js';
import { isQuantitySite, sitesOf, type Site } from './site.js';

/** A phrase, and each doubt about it. */
export interface Examination {
  phrase: Phrase;
  found: Found[];
}

function parse(input: Input): Site<Quantity | Prose>[] {
  const sites = sitesOf(splitAtLargeCounts(readPhrase(input)), input);
  const quantities = sites.filter(isQuantitySite);
  const units = unitReaderOf(input);
  units?.settleMeanings(quantities);
  quantities.forEach(settleJoints);
  if (units) quantities.forEach(units.completePace);
  return sites;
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
