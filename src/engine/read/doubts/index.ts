import { factorsIn, type Prose, type Quantity } from '../../quantity/model.js';
import { isQuantitySite, type Site } from '../site.js';
import * as dashes from './dashes.js';
import type { Doubt, Finding } from './doubt.js';
import * as initials from './initials.js';
import * as lookalikes from './lookalikes.js';
import * as numbers from './numbers.js';
import * as remarks from './remarks.js';
import * as superscripts from './superscripts.js';
import * as units from './units.js';
import * as words from './words.js';

/** Doubts that are looked for only in quantities of one shape. Most quantities have none of these shapes. */
interface Group {
  where(site: Site): boolean;
  doubts: Doubt[];
}

const anywhere = (): boolean => true;
const hasSeveralNumbers = ({ part, previous }: Site): boolean =>
  part.values.length > 1 || previous !== undefined;
const isSetSolid = ({ part }: Site): boolean => !part.apart;
const isCompound = ({ part: { unit } }: Site): boolean => unit.length > 1 || unit[0]?.group !== undefined;
const isOnForeignPage = ({ input: { context } }: Site): boolean =>
  !context.labels.english && !context.sourceLanguage;
const hasExponent = ({ part }: Site): boolean => part.values.some(({ numeral }) => numeral.exponent);

/** Text that reads as a quantity but more likely is none. It then stands as typed. The first that fits is taken. */
const LOOKALIKES: Group[] = [
  {
    where: hasSeveralNumbers,
    doubts: [lookalikes.hexadecimal, lookalikes.dateOrCode, initials.thread, dashes.restatedAsRange],
  },
  {
    where: isSetSolid,
    doubts: [
      lookalikes.componentCode,
      lookalikes.ordinal,
      lookalikes.decade,
      lookalikes.heightAsPower,
      lookalikes.litersTimes,
      lookalikes.prefixForUnit,
      lookalikes.variable,
      initials.nameAsPower,
    ],
  },
  {
    where: isCompound,
    doubts: [
      lookalikes.dottedAbbreviation,
      initials.slashedAbbreviation,
      remarks.requestToConvert,
      lookalikes.prefixApart,
      lookalikes.letterForLargeCount,
      lookalikes.millionAsMeter,
      lookalikes.sidesOfBox,
      remarks.unitInBrackets,
      remarks.nounAfterAdjective,
      remarks.minimumAsMinute,
      remarks.degreesTwice,
    ],
  },
  {
    where: anywhere,
    doubts: [
      lookalikes.timeOfDay,
      lookalikes.nanoOrNewton,
      lookalikes.secondAsPlural,
      lookalikes.normalCubicMeter,
      lookalikes.anotherUnitsSymbol,
      remarks.symbolInBrackets,
      remarks.shapeAsPower,
    ],
  },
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

/** The same for units. A unit that has passed these once is not asked again, so they must not look at digits. */
const UNIT_DOUBTS: Group[] = [
  { where: isCompound, doubts: [dashes.rangeAsPower, units.degreeWithoutSign, units.asteriskAfterSolidus] },
  { where: isSetSolid, doubts: [units.exponentAsUnit] },
  {
    where: anywhere,
    doubts: [
      units.unlikelyPower,
      units.missingSpace,
      units.flatFormula,
      units.unitAfterDot,
      units.spelledOpenSymbol,
    ],
  },
];

/** Why some text is no quantity. The first that fits is taken, and the last fits any word. */
const PROSE_DOUBTS: Doubt<Prose>[] = [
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
    const first = isQuantitySite(site) ? findAll(LOOKALIKES, site)[0] : undefined;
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
    found.push(...findNumberDoubts(site), ...findAll(UNIT_DOUBTS, site));
    for (const { literal, span } of factorsIn(site.part.unit)) {
      if (literal?.kind === 'unknown')
        found.push(...explainProse({ part: { prose: literal.text, kind: 'word', span }, input: site.input }));
    }
  }
  return found;
}
