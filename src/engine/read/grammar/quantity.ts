import { isDivision, type Factor, type LargeCount, type Quantity } from '../../quantity/model.js';
import { isSolid, typedIn, type Cursor } from '../cursor.js';
import { readAnyUnit } from './any-unit.js';
import { readValues } from './values.js';

const LARGE_COUNTS = new Map(
  Object.entries({
    thousand: 3,
    lakh: 5,
    million: 6,
    mln: 6,
    crore: 7,
    billion: 9,
    bn: 9,
    bln: 9,
    trillion: 12,
    quadrillion: 15,
  }),
);

/** After a price, a letter is no unit: `$5M`. */
const LARGE_PRICES = new Map(Object.entries({ k: 3, m: 6, mn: 6, b: 9, bn: 9, t: 12, tn: 12 }));

export function readLargeCount(cursor: Cursor, isPrice: boolean): LargeCount | undefined {
  const token = cursor.peek();
  if (token.kind !== 'word' || token.unit) return undefined;
  const word = token.text.toLowerCase();
  const letter = isPrice && !token.spaced ? LARGE_PRICES.get(word) : undefined;
  const exponent = token.exponent ?? LARGE_COUNTS.get(word) ?? letter;
  if (exponent === undefined) return undefined;
  cursor.next();
  return { word: typedIn(cursor.input, token), exponent, solid: !token.spaced };
}

/** How often, or how many times as much: `3 times`, `3 times a day`. Before a number, the word multiplies. */
function readTimes(cursor: Cursor): Factor[] | undefined {
  const word = cursor.input.digitsOnly ? undefined : cursor.takeWord('times');
  if (!word || cursor.peek().kind === 'number') return undefined;
  return readAnyUnit(cursor, { numbered: true, opening: [{ literal: { text: word.text } }] });
}

/** The unit of `14-ounce`. */
function readAdjective(cursor: Cursor, quantity: Quantity): Factor[] | undefined {
  if (!cursor.takeSolid('-') || cursor.peek().spaced || cursor.peek().kind !== 'word') return undefined;
  const start = cursor.index;
  const unit = readAnyUnit(cursor, { numbered: true }) ?? readTimes(cursor);
  if (!unit || isDivision(unit[0]?.operator)) return undefined;
  quantity.adjective = typedIn(cursor.input, cursor.spanFrom(start));
  return unit;
}

/** FITS and UCUM multiply a power of ten into its unit: `10**(-20)*erg`. */
function readMultipliedUnit(cursor: Cursor, { values }: Quantity): Factor[] | undefined {
  if (values.at(-1)!.numeral.exponent === undefined || !isSolid(cursor.next(), '*', '·', '.'))
    return undefined;
  return cursor.peek().spaced ? undefined : readAnyUnit(cursor, { numbered: true });
}

/** So many times: a magnification (`40×`), a rate (`3x/week`), or a centrifuge's multiple of gravity (`12,000 × g`). */
function readMultiple(cursor: Cursor): Factor[] | undefined {
  const sign = cursor.take('×', 'x', 'X', 'xg');
  if (!sign) return undefined;
  const isGravity = sign.text === 'xg' || cursor.take('g') !== undefined;
  const next = cursor.peek();
  const isRate = next.text === '/' && cursor.peek(1).kind === 'word';
  const isEnded = next.spaced ? next.kind !== 'number' : [',', '.', ')', ';'].includes(next.text) || isRate;
  if (!isEnded || (sign.spaced && !isGravity) || (isGravity && cursor.input.digitsOnly)) return undefined;
  const opening: Factor[] = [{ literal: { text: isGravity ? '× g' : sign.text, kind: 'multiple' } }];
  return readAnyUnit(cursor, { numbered: true, opening }) ?? opening;
}

/** A number, or several, with the unit that they share. */
export function readQuantity(cursor: Cursor): Quantity | undefined {
  const start = cursor.index;
  const isDifference = cursor.take('Δ', '∆') !== undefined;
  const lead = cursor.peek().leads ? cursor.next() : undefined;
  const numberStart = cursor.peek().start;
  const quantity = readValues(cursor);
  if (!quantity) return undefined;
  if (isDifference) quantity.isDifference = true;

  const { currency } = quantity.values[0]!.numeral;
  quantity.largeCount = readLargeCount(cursor, currency !== undefined);
  quantity.apart = cursor.peek().spaced;
  if (currency !== undefined) quantity.currencyFirst = true;

  const opening = currency === undefined ? lead?.unit?.map((factor) => ({ ...factor })) : [{ currency }];
  const unit = opening
    ? readAnyUnit(cursor, { numbered: true, opening })
    : (cursor.attempt(() => readAdjective(cursor, quantity)) ??
      readAnyUnit(cursor, { numbered: true }) ??
      cursor.attempt(() => readMultipliedUnit(cursor, quantity)) ??
      cursor.attempt(readTimes) ??
      cursor.attempt(readMultiple));
  // Leading words that found no unit would be lost.
  if (lead && (!unit || currency !== undefined)) return undefined;
  if (lead && unit?.[0]!.word !== undefined) {
    quantity.leadingWords = typedIn(cursor.input, { start: lead.start, end: numberStart });
  }
  quantity.unit = unit ?? [];
  quantity.span = cursor.spanFrom(start);
  return quantity;
}
