import type { Factor } from '../../quantity/model.js';
import { NUMBER } from './fold.js';
import { isInternational } from './international.js';
import { asKept, type Phrasebook } from './phrasebook.js';

/*
 * The unit that folded words name:
 *
 *   name     = term | term term
 *   term     = stem | power stem | stem power
 *   stem     = whole name | prefix whole name
 */

type Found = Factor[] | undefined;

/** The first result of `read` for some way of cutting a text in two. */
function findSplit(text: string, read: (head: string, tail: string) => Found): Found {
  for (let cut = 1; cut < text.length; cut++) {
    const found = read(text.slice(0, cut), text.slice(cut));
    if (found) return found;
  }
  return undefined;
}

/** A unit from `units`, with or without one of `prefixes`. */
function findStem(text: string, units: Phrasebook['names'], prefixes: Phrasebook['prefixes']): Found {
  const whole = units.get(text);
  if (whole) return whole;
  return findSplit(text, (head, tail) => {
    const prefix = prefixes.get(head);
    if (!prefix) return undefined;
    const [first, ...rest] = units.get(tail) ?? [];
    if (!first?.unit?.prefixes.includes(prefix.symbol) || first.prefix || first.power) return undefined;
    return [{ ...first, prefix }, ...rest];
  });
}

const raise = (unit: Found, index: number, power: string): Found =>
  unit && unit.at(index)!.power === undefined ? unit.with(index, { ...unit.at(index), power }) : undefined;

export function findTerm(text: string, book: Phrasebook, names = book.names): Found {
  const stem = (words: string): Found => findStem(words, names, book.prefixes);
  return (
    stem(text) ??
    findSplit(text, (head, tail) => {
      const before = book.powersBefore.get(head);
      const after = book.powersAfter.get(tail);
      const raised = before === undefined ? undefined : raise(stem(tail), 0, before);
      return raised ?? (after === undefined ? undefined : raise(stem(head), -1, after));
    })
  );
}

const TIMES = ['second', 'minute', 'hour', 'day'];
const AMOUNTS = ['meter', 'gram', 'liter', 'tonne'];

/**
 * Whether two units that stand side by side are sure to be a product. A “Stundenkilometer” and a “kilómetro hora”
 * are quotients, and “3日分” is three days' worth.
 */
export function isProduct(left: Factor, right: Factor): boolean {
  const first = left.unit?.name ?? '';
  const second = right.unit?.name ?? '';
  if (!isInternational(left) || !isInternational(right) || left.unit?.category === 'symbol') return false;
  return !TIMES.includes(first) && !(AMOUNTS.includes(first) && TIMES.includes(second));
}

/** A product that is written as one word: “Amperestunden”. */
export const findCompound = (word: string, book: Phrasebook): Found =>
  findSplit(word, (head, tail) => {
    const left = findTerm(head, book);
    const right = left && findTerm(tail, book);
    return right && isProduct(left.at(-1)!, right[0]!) ? [...left, ...right] : undefined;
  });

/** Shorter words are too often something else: the Turkish ayı is a bear. */
const MIN_INFLECTED_LENGTH = 4;

/** A name with an ending, or a symbol with an apostrophe and one: “metreyi”, “kg’lık”. */
export function findInflected(text: string, folded: string, book: Phrasebook): Found {
  const symbol = text.includes("'") ? book.vocabulary.findUnit(text.split("'", 1)[0]!) : undefined;
  for (const ending of folded.length < MIN_INFLECTED_LENGTH ? [] : book.endings) {
    if (!folded.endsWith(ending)) continue;
    const isAfterSymbol = symbol && isInternational(symbol) && folded.endsWith(`'${ending}`);
    const unit = isAfterSymbol ? [symbol] : findTerm(folded.slice(0, -ending.length), book);
    if (unit) return asKept(unit);
  }
  return undefined;
}

export const findSymbol = (text: string, book: Phrasebook): Found =>
  findStem(text, book.symbols, book.prefixSymbols);

/** A name that stands whole before its number: “yüzde 50”. */
export const findWholeLead = (text: string, book: Phrasebook): Found =>
  findTerm(text, book, book.leadingNames);

/** A name that stands around its number: 摂氏30度. */
export const findNameAround = (before: string, after: string, book: Phrasebook): Found =>
  findStem(before + NUMBER + after, book.namesAround, book.prefixes);

/** The unit by which words such as “pro Stunde” divide. With `leads`, they stand before the number. */
export function findDivisor(text: string, leads: boolean, book: Phrasebook): Found {
  const whole = (leads ? book.leadingDivisors : book.divisors).get(text);
  if (whole) return whole;
  for (const { before, after } of book.perPatterns.filter((pattern) => pattern.leads === leads)) {
    if (!text.startsWith(before) || !text.endsWith(after)) continue;
    const unit = findTerm(text.slice(before.length, text.length - after.length), book);
    if (unit?.length === 1) return unit;
  }
  return undefined;
}
