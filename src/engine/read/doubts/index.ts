import { factorsIn, type Phrase, type Prose } from '../../quantity.js';
import type { Input } from '../cursor.js';
import { isQuantitySite, sitesOf, type Site } from '../site.js';
import * as dashes from './dashes.js';
import type { Doubt, Finding } from './doubt.js';
import * as lookalikes from './lookalikes.js';
import * as numbers from './numbers.js';
import * as superscripts from './superscripts.js';
import * as units from './units.js';
import * as words from './words.js';

/** Text that reads as a quantity but more likely is none. It then stands as typed. The first that fits is taken. */
export const LOOKALIKES: Doubt[] = [
  lookalikes.componentCode,
  lookalikes.hexadecimal,
  lookalikes.dateOrCode,
  lookalikes.ordinal,
  lookalikes.dottedAbbreviation,
  lookalikes.timeOfDay,
  lookalikes.prefixForUnit,
  lookalikes.prefixApart,
  lookalikes.letterForLargeCount,
  lookalikes.variable,
  lookalikes.sidesOfBox,
  lookalikes.normalCubicMeter,
  lookalikes.anotherUnitsSymbol,
];

/** Quantities that are shown as they were read, but may mean something else. */
export const DOUBTS: Doubt[] = [
  numbers.unclearMarks,
  numbers.foreignMarks,
  numbers.sharedExponent,
  numbers.caretAsExponent,
  numbers.strayNumber,
  superscripts.flattenedProduct,
  superscripts.flattenedPowerOfTen,
  superscripts.detachedExponent,
  superscripts.laboratoryExponent,
  dashes.minusOrRange,
  dashes.twoHyphens,
  dashes.subtraction,
  dashes.rangeAsExponent,
  dashes.rangeAsPower,
  units.exponentAsUnit,
  units.unlikelyPower,
  units.missingSpace,
  units.degreeWithoutSign,
  units.asteriskAfterSolidus,
  units.flatFormula,
  units.spelledTwoMeanings,
];

/** Why some text is no quantity. The first that fits is taken, and the last fits any word. */
export const PROSE_DOUBTS: Doubt<Prose>[] = [
  words.doubtfulInItsLanguage,
  words.openBracket,
  words.looseDash,
  words.unitWithoutNumber,
  words.wordInDigits,
  words.wordOfAnotherLanguage,
  words.misspelledSymbol,
  words.prefixAlone,
  words.unknownWord,
];

export interface Found extends Finding {
  doubt: Omit<Doubt, 'find'>;
}

function findFirst<Part>(doubts: Doubt<Part>[], site: Site<Part>, found: Found[]): void {
  for (const doubt of doubts) {
    const finding = doubt.find(site);
    if (finding) {
      found.push({ ...finding, doubt });
      return;
    }
  }
}

export function findLookalikes(phrase: Phrase, input: Input): Found[] {
  const found: Found[] = [];
  for (const site of sitesOf(phrase, input)) if (isQuantitySite(site)) findFirst(LOOKALIKES, site, found);
  return found;
}

export function findDoubts(phrase: Phrase, input: Input): Found[] {
  const found: Found[] = [];
  for (const site of sitesOf(phrase, input)) {
    if (!isQuantitySite(site)) {
      findFirst(PROSE_DOUBTS, site as Site<Prose>, found);
      continue;
    }
    for (const doubt of DOUBTS) {
      const finding = doubt.find(site);
      if (finding) found.push({ ...finding, doubt });
    }
    for (const { isUnknown, literal = '', span } of factorsIn(site.part.unit)) {
      if (isUnknown) findFirst(PROSE_DOUBTS, { part: { prose: literal, kind: 'word', span }, input }, found);
    }
  }
  return found;
}
