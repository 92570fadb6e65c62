import type { Phrase } from '../../quantity.js';
import type { Input } from '../cursor.js';
import { isQuantitySite, sitesOf, type Site } from '../site.js';
import { markChains, markCounts, splitAtLargeCount } from './joints.js';
import { markMinutesAfterHours, markMixedUnits, markPrimes } from './mixed-units.js';
import { markCoordinates, markFieldSymbols, settleTwoMeanings } from './two-meanings.js';

/** Each settles, in place, something that only a quantity's neighbours can tell. They run in this order. */
const RULES: ((site: Site) => void)[] = [
  markChains,
  markPrimes,
  markMinutesAfterHours,
  markMixedUnits,
  markCounts,
  settleTwoMeanings,
  markFieldSymbols,
  markCoordinates,
];

export function settleMeanings(parsed: Phrase, input: Input): Phrase {
  const phrase = parsed.some((part) => 'largeCount' in part) ? parsed.flatMap(splitAtLargeCount) : parsed;
  for (const site of sitesOf(phrase, input)) {
    if (isQuantitySite(site)) for (const rule of RULES) rule(site);
  }
  return phrase;
}
