import { isQuantity, type Joint, type Phrase, type Quantity } from '../quantity.js';
import { findUnclosedBracket } from './brackets.js';
import { checkQuantity } from './doubts.js';
import { relateNeighbours } from './neighbours.js';
import { readUnsigned } from './numeral.js';
import type { Scanner } from './scanner.js';
import { PLUS_MINUS } from './uncertainty.js';
import { readUnit } from './unit.js';
import { readUnknown } from './unknown.js';
import { readJoint, readValues } from './values.js';

/** Brackets around an aside, and the punctuation that ends a word. */
const PUNCTUATION = /[([\])]|(?<=\S)(?:[.…!?:;]+(?=$|[ )\]/])|,(?=$|[ \d]))/y;

/** In `5 m ± 0.2 m` the second quantity is the uncertainty of the first. */
function readRepeatedUnit(scanner: Scanner, quantity: Quantity, unitText: string): void {
  const [value, second] = quantity.values;
  // `5% ± 2%` does not say whether it is relative, so it stays two quantities.
  if (second || value!.uncertainties.length || unitText === '%') return;
  scanner.attempt(() => {
    const size = scanner.take(PLUS_MINUS) && readUnsigned(scanner);
    if (!size) return false;
    scanner.skip(' ');
    const start = scanner.position;
    readUnit(scanner, true);
    if (scanner.text.slice(start, scanner.position) !== unitText) return false;
    value!.uncertainties.push({ size });
    return (quantity.unitTwice = true);
  });
}

function readNumbered(scanner: Scanner): Quantity | undefined {
  const quantity = readValues(scanner);
  if (!quantity.values.length) return undefined;
  if (scanner.digitsOnly) return quantity;
  scanner.attempt(() => {
    const link = scanner.take(/ |-(?=\p{L})|/uy)![0];
    const start = scanner.position;
    const unit = readUnit(scanner, true);
    if (!unit.length) return false;
    quantity.unit = unit;
    quantity.link = link;
    if (!scanner.done) readRepeatedUnit(scanner, quantity, scanner.text.slice(start, scanner.position));
    return true;
  });
  return quantity;
}

/** A unit with no number of its own. Among opening words or before a number (`pH 7`) it is only a word. */
function readUnitAlone(scanner: Scanner, phrase: Phrase): Quantity | undefined {
  if (scanner.digitsOnly) return undefined;
  const unit = readUnit(scanner, false);
  const [first] = unit;
  if (!first || scanner.peek(/ ?[-+]?\d/y)) return undefined;
  const isPlain = unit.every(({ operator, power }) => !operator && !power);
  const isAmongWords =
    !phrase.some(isQuantity) &&
    (scanner.diagnostics.length ? true : !phrase.length && !!scanner.peek(/ [^([]/y));
  return isPlain && isAmongWords ? undefined : { values: [], unit };
}

function readPart(scanner: Scanner, phrase: Phrase): Phrase[number] {
  const last = phrase.at(-1);
  const previous = isQuantity(last) ? last : undefined;
  let joint: Joint | undefined;
  let start = 0;
  const readAfterJoint = (): Quantity | undefined => {
    joint = readJoint(scanner);
    start = scanner.position;
    return joint && readNumbered(scanner);
  };
  let quantity = previous && scanner.attempt(readAfterJoint);
  let spaced = false;
  if (!quantity) {
    joint = undefined;
    spaced = scanner.skip(' ');
    start = scanner.position;
    // A dot or comma right after a word is punctuation, not the start of a fraction.
    if (spaced || !start || !scanner.peek(/[.,]/y)) quantity = scanner.attempt(() => readNumbered(scanner));
    if (spaced || !previous) quantity ??= scanner.attempt(() => readUnitAlone(scanner, phrase));
  }
  if (!quantity) return { spaced, prose: scanner.take(PUNCTUATION)?.[0] ?? readUnknown(scanner) };
  quantity.spaced = spaced;
  quantity.joint = joint;
  checkQuantity(scanner, quantity, start, previous);
  return quantity;
}

/** Reads the whole source. Every character ends up in a quantity or in prose. */
export function readPhrase(scanner: Scanner): Phrase {
  const phrase: Phrase = [];
  const { text } = scanner;
  const unclosed = findUnclosedBracket(text);
  // What an unclosed bracket holds is a guess, so all from its operator on stands as typed.
  if (unclosed !== undefined) scanner.text = text.slice(0, unclosed).replace(/ ?[/*·^_]? ?$/, '');
  while (!scanner.done) phrase.push(readPart(scanner, phrase));
  if (unclosed !== undefined) {
    scanner.text = text;
    const spaced = scanner.skip(' ');
    phrase.push({ spaced, prose: scanner.typed(scanner.position, text.length) });
    scanner.report('unbalanced-bracket', 'is never closed: add its closing bracket', unclosed, text.length);
  }
  if (phrase.length > 1 || /['"]/.test(text)) relateNeighbours(phrase, scanner.vocabulary);
  return phrase;
}
