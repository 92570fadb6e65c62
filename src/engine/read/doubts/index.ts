import { factorsIn, type Prose, type Quantity } from '../../quantity/model.js';
import { unitReaderOf } from '../cursor.js';
import { isQuantitySite, type Site } from '../site.js';
import * as dashes from './dashes.js';
import type { Doubt, Finding } from './doubt.js';
import {
  anywhere,
  hasExponent,
  hasSeveralNumbers,
  isOnForeignPage,
  isSetSolid,
  type Group,
} from './groups.js';
import * as initials from './initials.js';
import * as lookalikes from './lookalikes.js';
import * as numbers from './numbers.js';
import * as superscripts from './superscripts.js';
import * as units from './units.js';
import * as unfinished from './unfinished.js';
import * as words from './words.js';

/** Text that reads as a quantity but more likely is none. It then stands as typed. The first that fits is taken. */
const NUMBER_LOOKALIKES: Group[] = [
  {
    where: hasSeveralNumbers,
    doubts: [lookalikes.hexadecimal, lookalikes.dateOrCode, initials.thread, dashes.restatedAsRange],
  },
  { where: isSetSolid, doubts: [lookalikes.componentCode] },
];

/** Quantities that are shown as they were read, but may mean something else by their numbers or on their page. */
const NUMBER_DOUBTS: Group[] = [
  {
    where: hasSeveralNumbers,
    doubts: [
      numbers.strayNumber,
      superscripts.flattenedProduct,
      superscripts.flattenedPowerOfTen,
      superscripts.detachedExponent,
      superscripts.detachedPower,
      superscripts.laboratoryProduct,
      dashes.minusOrRange,
      dashes.twoHyphens,
      dashes.subtraction,
      dashes.mixedAsRange,
    ],
  },
  {
    where: hasExponent,
    doubts: [numbers.caretAsExponent, superscripts.laboratoryExponent, dashes.rangeAsExponent],
  },
  { where: isOnForeignPage, doubts: [numbers.foreignMarks, units.symbolOfPageLanguage] },
  { where: anywhere, doubts: [numbers.unclearMarks, numbers.sharedExponent] },
];

/** Why some text is no quantity. The first that fits is taken, and the last fits any word. */
const PROSE_DOUBTS: Doubt<Prose>[] = [
  words.doubtfulInItsLanguage,
  words.openBracket,
  words.looseDash,
  words.unitWithoutNumber,
  unfinished.looseConnective,
  unfinished.caretWithoutPower,
  unfinished.powerWithoutUnit,
  words.wordInDigits,
  words.wordOfAnotherLanguage,
  words.misspelledSymbol,
  words.prefixAlone,
  words.unknownWord,
];

export interface Found extends Finding {
  doubt: Omit<Doubt, 'find'>;
}

function findAll(groups: Group[], site: Site): Found[] {
  const found: Found[] = [];
  for (const group of groups) {
    if (!group.where(site)) continue;
    for (const doubt of group.doubts) {
      const finding = doubt.find(site);
      if (finding) found.push({ ...finding, doubt });
    }
  }
  return found;
}

function explainProse(site: Site<Prose>): Found[] {
  for (const doubt of PROSE_DOUBTS) {
    const finding = doubt.find(site);
    if (finding) return [{ ...finding, doubt }];
  }
  return [];
}

export function findLookalikes(sites: Site<Quantity | Prose>[]): Found[] {
  const found: Found[] = [];
  for (const site of sites) {
    if (!isQuantitySite(site)) continue;
    const first =
      findAll(NUMBER_LOOKALIKES, site)[0] ?? findAll(unitReaderOf(site.input)?.lookalikes ?? [], site)[0];
    if (first) found.push(first);
  }
  return found;
}

export const findNumberDoubts = (site: Site): Found[] => findAll(NUMBER_DOUBTS, site);

export function findDoubts(sites: Site<Quantity | Prose>[]): Found[] {
  const found: Found[] = [];
  for (const site of sites) {
    if (!isQuantitySite(site)) {
      found.push(...explainProse(site as Site<Prose>));
      continue;
    }
    found.push(...findNumberDoubts(site), ...findAll(unitReaderOf(site.input)?.doubts ?? [], site));
    for (const { literal, span } of factorsIn(site.part.unit)) {
      if (literal?.kind === 'unknown')
        found.push(...explainProse({ part: { prose: literal.text, kind: 'word', span }, input: site.input }));
    }
  }
  return found;
}
