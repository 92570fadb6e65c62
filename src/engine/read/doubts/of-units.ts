// The doubts that only a quantity with a unit can raise.
import * as dashes from './dashes.js';
import { anywhere, isCompound, isSetSolid, type Group } from './groups.js';
import * as initials from './initials.js';
import * as lookalikes from './lookalikes.js';
import * as remarks from './remarks.js';
import * as units from './units.js';

/** Text that reads as a unit but more likely is none. It then stands as typed. The first that fits is taken. */
export const UNIT_LOOKALIKES: Group[] = [
  {
    where: isSetSolid,
    doubts: [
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

/** Units that are shown as read, but may mean something else. One that has passed is not asked again, so these must not look at digits. */
export const UNIT_DOUBTS: Group[] = [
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
