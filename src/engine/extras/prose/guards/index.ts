import * as edges from './edges.js';
import type { Guard } from './guard.js';
import * as languages from './languages.js';
import * as letters from './letters.js';
import * as numbers from './numbers.js';
import * as words from './words.js';

/** A candidate is found only if none of these refuses it. */
export const GUARDS: Guard[] = [
  edges.insideWord,
  edges.insideAddress,
  edges.street,
  edges.afterCurrency,
  edges.closingQuote,
  edges.signInWords,
  edges.dashAfterNumber,
  edges.bullet,
  edges.lostSuperscript,
  edges.restAfter,
  edges.startBefore,
  edges.unitAfter,
  edges.rateOfTemperature,
  numbers.label,
  numbers.year,
  numbers.code,
  numbers.twoNumbers,
  numbers.twoClauses,
  numbers.fractionAfterAnd,
  numbers.timeOfDay,
  numbers.countBeforeDash,
  numbers.fallingRange,
  numbers.noFraction,
  numbers.footnoteAsPower,
  letters.solidLetter,
  letters.tooManySpoons,
  letters.seat,
  letters.coordinate,
  letters.initial,
  letters.countOrGrade,
  letters.ordinalSign,
  words.preposition,
  words.shortWord,
  words.beforeNoun,
  words.title,
  words.money,
  words.slashAsOr,
  words.inchesOfMercury,
  languages.bareDegree,
  languages.numberWithEnding,
  languages.foreignWord,
  languages.unknownJoint,
  languages.startOfLongerWord,
];
