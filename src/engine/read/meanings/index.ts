import type { Prose, Quantity } from '../../quantity.js';
import { isQuantitySite, type Site } from '../site.js';
import { markChains, markCounts } from './joints.js';
import { markDividingPrimes, markMinutesAfterHours, markMixedUnits, markPrimes } from './mixed-units.js';
import {
  markCapitals,
  markCoordinates,
  markFieldSymbols,
  markSides,
  settleTwoMeanings,
} from './two-meanings.js';

/** Each settles, in place, something that only a quantity's neighbours can tell. They run in this order. */
const RULES: ((site: Site) => void)[] = [
  markChains,
  markPrimes,
  markDividingPrimes,
  markMinutesAfterHours,
  markMixedUnits,
  markCounts,
  settleTwoMeanings,
  markFieldSymbols,
  markCapitals,
  markSides,
  markCoordinates,
];

export function settleMeanings(sites: Site<Quantity | Prose>[]): void {
  for (const site of sites) {
    if (isQuantitySite(site)) for (const rule of RULES) rule(site);
  }
}
