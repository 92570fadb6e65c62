/*
 * The grammar. Each rule is a function named after it, in the file on its right. A rule says what the text can be;
 * `../meanings/` settles what only the neighbours can tell, and `../doubts/` says what is not sure.
 *
 *   phrase      = { [joint] quantity | unit | label | prose }                           phrase.ts, prose.ts
 *   label       = noValue | scale | footnoteMark                                        labels.ts
 *   quantity    = ["Δ"] values [largeCount] [["-"] unit | times | multiple]             quantity.ts
 *   values      = series | value interval | "(" series ")" [exponent]                   values.ts
 *   interval    = "(" value joint value ")"                                             interval.ts
 *   series      = value { joint value } ["+"]
 *   value       = [comparator] ( measurement | "(" measurement ")" [exponent] )
 *   measurement = numeral ( imaginary | { uncertainty } )
 *   joint       = mixed | range | "×" | "±" | "/" | ":" | list                          joint.ts
 *   uncertainty = ( "(" digits ")" | "±" numeral ["%"] | limit limit ) [label]          uncertainty.ts
 *   numeral     = [blanks] [sign] [currency] ( digits [tail] [exponent | power] | "e9" )  numeral.ts
 *   digits      = number { group } | placeholders                                       digits.ts, marks.ts
 *   exponent    = "e" integer | ["×"] "10" power                                        power.ts
 *   power       = superscripts | "^" number | "^" "{" number ["/" number] "}"
 *   unit        = ["1"] term { [operator] term }                                        unit.ts
 *   term        = [count] factor | count | unknown divisor
 *   factor      = [root] { powerWord } ( name | currency | "(" unit ")" ) modifiers     factor.ts, name.ts
 *   modifiers   = [qualifier] [power] [powerWord] [bearing] [substance]                 modifiers.ts
 */
import { isQuantity, type Phrase, type Prose, type Quantity } from '../../quantity/model.js';
import { Cursor, type Input } from '../cursor.js';
import { dimensionIn } from '../measures.js';
import { readAnyUnit } from './any-unit.js';
import { splitAtOpenBracket } from './brackets.js';
import { readJoint } from './joint.js';
import { readFootnoteMark, readNoValue, readScale } from './labels.js';
import { proseFrom, readAdjectiveEnding, readLooseDash, readProse } from './prose.js';
import { readQuantity } from './quantity.js';
import { noteJoint } from './typed-words.js';

const RATED_SYMBOL = /^[VAW]([AD]C)?$/;

/** A rating is no range: `12V-5A`, `230V~50Hz`. */
function isRating({ unit: [left, more] }: Quantity, { unit: [right] }: Quantity): boolean {
  if (!RATED_SYMBOL.test(left?.symbol ?? '') || left?.power || more || !right?.unit) return false;
  return right.symbol?.[0] !== left?.symbol?.[0] && dimensionIn(left) !== dimensionIn(right);
}

function readJoined(cursor: Cursor, previous: Quantity): Quantity | undefined {
  const isDash = ['-', '~'].includes(cursor.peek().text);
  const start = cursor.index;
  const joint = readJoint(cursor, previous.values.at(-1)!);
  const end = cursor.index;
  const quantity = joint && readQuantity(cursor);
  // After a substance, a dash as often parts two of them.
  if (!quantity || (isDash && (isRating(previous, quantity) || previous.unit.at(-1)?.substance)))
    return undefined;
  quantity.joint = joint;
  noteJoint(cursor, start, end, quantity.values[0]!);
  return quantity;
}

function isBeforeNumber(cursor: Cursor): boolean {
  cursor.take('-', '+');
  return cursor.peek().kind === 'number';
}

/** A unit with no number of its own. Among opening words or before a number (`Vitamin K 2`) it is only words. */
function readUnitAlone(cursor: Cursor, phrase: Phrase): Quantity | Prose | undefined {
  const start = cursor.index;
  const unit = readAnyUnit(cursor, { numbered: false });
  if (!unit) return undefined;
  const isCompound = unit.some(({ operator, power }) => operator !== undefined || power !== undefined);
  const next = cursor.peek();
  const hasWordAfter = !cursor.atEnd && next.spaced && next.text !== '(' && next.text !== '[';
  const hasWordBefore = phrase.some((part) => !isQuantity(part) && part.kind !== 'punctuation');
  const isAmongWords = (hasWordBefore || hasWordAfter) && !isCompound && !phrase.some(isQuantity);
  if (isAmongWords || cursor.lookAhead(isBeforeNumber)) return proseFrom(cursor, start, 'stray-unit');
  return { values: [], unit, span: cursor.spanFrom(start) };
}

function readPart(cursor: Cursor, phrase: Phrase): Quantity | Prose {
  const last = phrase.at(-1);
  const previous = isQuantity(last) ? last : undefined;
  const joined = previous?.values.length ? cursor.attempt(() => readJoined(cursor, previous)) : undefined;
  if (joined) return joined;

  const { spaced } = cursor.peek();
  const mayBeUnit = spaced || !previous;
  const part =
    (previous?.adjective ? cursor.attempt(readAdjectiveEnding) : undefined) ??
    readNoValue(cursor) ??
    (previous ? cursor.attempt(readFootnoteMark) : undefined) ??
    (mayBeUnit ? cursor.attempt(readScale) : undefined) ??
    readLooseDash(cursor) ??
    cursor.attempt(readQuantity) ??
    (mayBeUnit ? cursor.attempt(() => readUnitAlone(cursor, phrase)) : undefined) ??
    readProse(cursor);
  part.spaced ??= spaced;
  return part;
}

/** Every token ends up in a quantity or in prose. */
export function readPhrase(input: Input): Phrase {
  const { closed, unclosed } = splitAtOpenBracket(input);
  const cursor = new Cursor(closed);
  const phrase: Phrase = [];
  while (!cursor.atEnd) phrase.push(readPart(cursor, phrase));
  if (unclosed) phrase.push(unclosed);
  return phrase;
}
