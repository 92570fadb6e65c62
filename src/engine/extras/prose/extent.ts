// The grammar reads as much as can belong to a quantity. In a sentence, some of that belongs to the sentence.
import { isDivision, isNegative, type Factor, type Quantity, type Span } from '../../quantity/model.js';
import { cursorAfter, isWord, type Cursor, type Input } from '../../read/cursor.js';
import { readJoint } from '../../read/grammar/joint.js';
import { readName } from '../../read/grammar/name.js';
import { readQuantity } from '../../read/grammar/quantity.js';
import { isAbbreviation, keepsWords } from '../../read/grammar/typed-words.js';
import {
  areKin,
  holdsWholeNumberOf,
  isCustomary,
  isEveryday,
  LENGTH,
  measures,
  typedSymbolOf,
} from '../../read/measures.js';
import { endsInLabel, isYear, sizeOfValue } from './labels.js';
import { isInEnglish } from './language.js';

export interface Extent {
  parts: Quantity[];
  /** Where the last part ends, or the numbers that were passed over. */
  end: number;
}

/** After these, a dash is a minus and a dot is a decimal mark. */
const OPENERS = /^[([{=<>~∼≈≃≤≥"']$/;

/** Goes back from a digit to a decimal mark, a sign or leading words that are set solid to it. */
function openNumber(cursor: Cursor, before: string): void {
  const opens = (signs: RegExp): boolean => {
    const [previous, sign] = [cursor.peek(-2), cursor.peek(-1)];
    if (cursor.peek().spaced || !signs.test(sign.text)) return false;
    if (sign.spaced || OPENERS.test(previous.text) || /^[-+]$|\p{Lo}$/u.test(previous.text)) return true;
    return cursor.index === 1 && /(^|\s)\S$/.test(before);
  };
  if (opens(/^\.$/)) cursor.index--;
  // An em dash is never a minus.
  if (opens(/^[-+±]$/) && !/—\.?$/.test(before)) cursor.index--;
  if (cursor.peek(-1).leads) cursor.index--;
}

/** The first number of `In 2020, 35 km` and `table 4 to 12 kg` is not of the quantity. */
function startsWithOtherNumber({ values }: Quantity, before: string): boolean {
  const [first, second] = values;
  if (!first || !second || second.joint === 'mixed') return false;
  if (second.joint === ';' || endsInLabel(before)) return true;
  const last = values.at(-1)!;
  if (isYear(first) && !isYear(last) && sizeOfValue(last) < sizeOfValue(first) && second.joint !== 'by')
    return !/from\s+$/i.test(before);
  // A list has a third item, or decimals.
  const isPair = values.slice(2).every(({ joint }) => joint && !/,|and|or/.test(joint));
  return isPair && second.joint!.startsWith(',') && !(first.numeral.point && second.numeral.point);
}

/** Symbols that after a unit are likelier words or initials. In another language, nearly any may be. */
const ENGLISH_WORD = /^(a|as|am|in|In|us|[A-Z]{2,})$/;
const FOREIGN_WORD = /^(?![hms]$)[a-z]|^[A-Z]{2}/;

const hasQuotient = (factors: Factor[]): boolean =>
  factors.some((factor) => isNegative(factor) || isDivision(factor.operator));

/** The factor goes on without “per” or a sign between: the `s` of `5 Pa s`, but also the `stone` of `a 5 kg stone`. */
function isNoun(factor: Factor, previous: Factor, rest: Factor[], { context }: Input): boolean {
  if (factor.operator || hasQuotient(rest)) return false;
  if (factor.group) return true;
  const symbol = typedSymbolOf(factor);
  if (symbol === undefined || symbol === factor.unit?.name) {
    return isEveryday(previous) && factor.unit?.name !== 'degree';
  }
  if (factor.power) return false;
  const isDirection = /^[NSEW]$/.test(symbol) && measures(previous, LENGTH);
  return isDirection || (isInEnglish(context) ? ENGLISH_WORD : FOREIGN_WORD).test(symbol);
}

/** Whether a factor is the sentence's, not the unit's. */
function leavesUnit(unit: Factor[], index: number, input: Input): boolean {
  const factor = unit[index]!;
  const previous = unit[index - 1]!;
  const link = cursorAfter(input, previous.span ?? factor.span ?? { start: 0, end: 0 }).peek();
  // `60 miles an hour` is a speed, but `5 km a year ago` and `2 kg per person` end before their last words.
  if (link.kind === 'word' && isDivision(factor.operator)) {
    const hasOddCount = factor.count !== undefined && !/^1[0,]*$/.test(factor.count.whole);
    if (factor.literal?.kind === 'unknown' || factor.unit?.arbitrary || hasOddCount) return true;
    return !isWord(link, 'per') && !['hour', 'second', 'minute'].includes(factor.unit?.name ?? '');
  }
  // `5 mm-thick`, `10 km.Then`
  if (factor.literal?.kind === 'unknown') return true;
  // What the unit measures ends it, unless a quotient follows: `100 m units. A`, but `5 kg CO₂/kWh`.
  if (previous.substance && !hasQuotient(unit.slice(index))) return true;
  return link.spaced && isNoun(factor, previous, unit.slice(index), input);
}

/** Where a unit's last factor ends, without what describes it: `5 mg dose`, `8 inch square`, `3 kg (approx)`. */
function endOf(factor: Factor, input: Input): number {
  const { start, end } = factor.span!;
  if (factor.bearing || factor.group || !(factor.substance ?? factor.qualifier ?? factor.suffix)) return end;
  const cursor = cursorAfter(input, { start, end: start });
  while (!cursor.atEnd && !readName(cursor)) cursor.next();
  const powerWords = measures(factor, LENGTH, 'time') ? ['squared', 'cubed'] : ['squared'];
  while (cursor.peek().end <= end && !cursor.atEnd) {
    if (cursor.peek().spaced && !isWord(cursor.peek(), ...powerWords)) break;
    cursor.next();
  }
  return cursor.peek(-1).end;
}

/** A dot is an abbreviation's only where the sentence goes on, and only if the author's words are kept. */
function endWithDot(factor: Factor, end: number, input: Input): number {
  const bare = input.source[end - 1] === '.' && factor.hasDot ? end - 1 : end;
  const cursor = cursorAfter(input, { start: 0, end: bare });
  const goesOn = /^\.([-,;)]| [\p{Ll}(])/u.test(input.source.slice(bare, bare + 3));
  return goesOn && keepsWords(cursor) && isAbbreviation(factor, cursor.peek(-1)) ? bare + 1 : bare;
}

/** A quantity without the factors that are words of the sentence. */
function trim(quantity: Quantity, input: Input): Quantity {
  const count = quantity.unit.findIndex((_, index) => index > 0 && leavesUnit(quantity.unit, index, input));
  if (count < 0) return quantity;
  const unit = quantity.unit.slice(0, count);
  const { end } = unit.at(-1)!.span ?? quantity.span!;
  return { ...quantity, unit, span: { start: quantity.span!.start, end } };
}

/** Whether the second quantity gives the rest of the first: `5 ft 11 in`. */
function divides({ unit: [large] }: Quantity, { unit: [small] }: Quantity): boolean {
  return areKin(large, small) && holdsWholeNumberOf(large!, small!);
}

/** The next quantity, if it and the last would mean something else apart. `5 km to 10 km` can be two. */
function readPartner(cursor: Cursor, last: Quantity): Quantity | undefined {
  const sign = cursor.peek();
  const joint = readJoint(cursor, last.values.at(-1)!);
  const startsLine = cursor.input.source.slice(last.span!.end, sign.start).includes('\n');
  const next = readQuantity(cursor);
  // At the start of a line, a sign is a bullet.
  if (!next?.unit.length || (startsLine && sign.kind === 'sign')) return undefined;
  if (!joint) return sign.kind !== 'sign' && divides(last, next) ? { ...next, joint: 'mixed' } : undefined;
  if (joint === ',' || joint === 'and') {
    return isCustomary(last.unit[0]!) && divides(last, next) ? { ...next, joint } : undefined;
  }
  const isSolidRange = joint === 'range' && !sign.spaced;
  const isSize = joint === 'by' && !isWord(sign, 'by');
  return isSolidRange || isSize || ['-', '/', '±'].includes(joint) ? { ...next, joint } : undefined;
}

/** Reads the quantity whose first digit the cursor is at. `before` is the text before that digit. */
export function readExtent(cursor: Cursor, before: string): Extent {
  const { input } = cursor;
  const digits: Span = cursor.peek();
  openNumber(cursor, before);
  const first = readQuantity(cursor);
  if (!first) return { parts: [], end: digits.end };
  if (first.unit.length === 0) return { parts: [], end: first.span!.end };
  if (startsWithOtherNumber(first, before)) return { parts: [], end: digits.end };

  const parts: Quantity[] = [];
  for (let part: Quantity | undefined = first; part;) {
    const trimmed: Quantity = trim(part, input);
    parts.push(trimmed);
    part = trimmed === part ? cursor.attempt(() => readPartner(cursor, trimmed)) : undefined;
  }
  const last = parts.at(-1)!;
  const factor = last.unit.at(-1)!;
  if (!factor.span) return { parts, end: last.span!.end };
  return { parts, end: endWithDot(factor, endOf(factor, input), input) };
}
