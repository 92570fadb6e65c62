import type { Prose, Quantity } from '../../quantity.js';
import { isQuantitySite, type Site } from '../site.js';
import { markChains, markCounts } from './joints.js';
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

export function settleMeanings(sites: Site<Quantity | Prose>[]): void {
  for (const site of sites) {
    if (isQuantitySite(site)) for (const rule of RULES) rule(site);
  }
}
