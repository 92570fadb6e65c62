import { isQuantity, type Joint, type Phrase, type Quantity } from '../quantity.js';
import { findUnclosedBracket } from './brackets.js';
import { RANGE_CURE, reportDoubts } from './doubts.js';
import { relateNeighbours } from './neighbours.js';
import type { Scanner } from './scanner.js';
import { readUnit } from './unit.js';
import { readUnknown } from './unknown.js';
import { readJoint, readValues, SKIP_MIXED } from './values.js';

/** Brackets around an aside, and the punctuation that ends a word. */
const PUNCTUATION = /[([\])]|(?<=\S)[.,…!?:;]+(?=$|[ )\]/])/y;

/** After a word or a bracket, a dash that is set solid or between spaces joins more often than it negates. */
const LOOSE_DASH = /(?<=[^ =:;,([])( - |- ?)(?=\.?\d)/y;

/** Few units open with their only negative power, so `1 bar-2 MPa` may be a range. */
const RANGE_AS_POWER = /^ ?[\p{L}/]+-\d [^-]+$/u;

/** Thousands, millions and billions are no units: `50K miles` holds no kelvins, though `5K min-1` does. */
const LARGE_COUNT = /^[BKMG] (?!per|.*(-\d|⁻))\w/;

/** A rating is no range: `12V-5A`, `230V~50Hz`. */
const RATING = /(?<=\d ?k?([VAW])([AD]C)?) ?[-~] ?[\d./]+ ?m?(?!\1)[VAWH]/y;

function readNumbered(scanner: Scanner): Quantity | undefined {
  const quantity = scanner.attempt(() => readValues(scanner));
  if (!quantity) return undefined;
  const start = scanner.position;
  quantity.apart = !!scanner.peek(/ /y);
  const unit = scanner.attempt(() => scanner.eat(/ ?/y) && readUnit(scanner, true)) ?? [];
  const typed = scanner.text.slice(start, scanner.position);
  if (RANGE_AS_POWER.test(typed)) scanner.report('ambiguous-unit', RANGE_CURE, start + +quantity.apart);
  if (unit[1] && LARGE_COUNT.test(typed)) scanner.position = start;
  else quantity.unit = unit;
  return quantity;
}

/** A unit with no number of its own. Among opening words or before a number (`pH 7`) it is only words. */
function readUnitAlone(scanner: Scanner, phrase: Phrase): Phrase[number] | undefined {
  const start = scanner.position;
  const unit = readUnit(scanner);
  if (!unit) return undefined;
  const isAmongWords = !phrase.some(isQuantity) && (scanner.found.length || scanner.peek(/ [^([]/y));
  return (scanner.peek(/ ?[-+]?\d/y) ??
    (isAmongWords && !unit.some(({ operator, power }) => operator ?? power)))
    ? {
        prose: scanner.report(
          'unknown-word',
          'has no number: move it outside, or put its number first',
          start,
        ),
      }
    : { values: [], unit };
}

function readPart(scanner: Scanner, phrase: Phrase): Phrase[number] {
  const last = phrase.at(-1);
  const previous = isQuantity(last) ? last : undefined;
  const start = scanner.position;
  let joint: Joint | undefined;
  let spaced = false;
  let quantity: Phrase[number] | undefined = scanner.attempt(
    () =>
      previous?.values[0] &&
      !scanner.peek(RATING) &&
      (joint = readJoint(scanner, SKIP_MIXED)) &&
      readNumbered(scanner),
  );
  if (!quantity) {
    if (scanner.eat(LOOSE_DASH)) return { prose: scanner.report('ambiguous-number', RANGE_CURE, start) };
    joint = undefined;
    spaced = !!scanner.eat(/ /y);
    quantity = readNumbered(scanner) ??
      scanner.attempt(() => (spaced || !previous) && readUnitAlone(scanner, phrase)) ?? {
        prose: scanner.eat(PUNCTUATION)?.[0] ?? readUnknown(scanner),
      };
  }
  quantity.spaced = spaced;
  if (!isQuantity(quantity)) return quantity;
  quantity.joint = joint;
  relateNeighbours(scanner, quantity, previous);

  // `5 10 m`, `5 m 2`, `5m30s` and `12 g- 1` have lost a comma, a unit or a superscript; `5'11` has not.
  const [value] = quantity.values;
  const lacksUnit =
    !quantity.unit.length &&
    /^(range|\/|)$/.test(joint ?? '') &&
    !/['°%]/.test(scanner.text[start - 1] ?? '');
  const runsOn = !quantity.joint && (!previous?.unit[0] || (!spaced && quantity.unit[0]));
  if (previous && value && !value.comparator && (lacksUnit || runsOn)) {
    scanner.report(
      'ambiguous-number',
      'does not fit what is before it: add a comma, a unit or ^',
      start + +spaced,
    );
  }
  return quantity;
}

/** Reads the whole source. Every character ends up in a quantity or in prose. */
export function readPhrase(scanner: Scanner): Phrase {
  const phrase: Phrase = [];
  const { text } = scanner;
  const unclosed = findUnclosedBracket(text);
  // What an unclosed bracket holds is a guess, so all from its operator on stands as typed.
  if (unclosed !== undefined) scanner.text = text.slice(0, unclosed).replace(/[ /*·^_]+$/, '');
  while (!scanner.done) phrase.push(readPart(scanner, phrase));
  reportDoubts(scanner);
  if (unclosed !== undefined) {
    const prose = scanner.report(
      'unbalanced-bracket',
      'has an open bracket: close it',
      scanner.position,
      text.length,
    );
    phrase.push({ prose });
  }
  return phrase;
}
