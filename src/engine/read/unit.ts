import { areKin, isDivision, kindOf, type Factor } from '../quantity.js';
import { type Entry } from '../vocabulary/index.js';
import { BARE_POWER, raise, readKeyword, readModifiers, readNamedUnit } from './factor.js';
import { readUnsigned } from './numeral.js';
import { POWER } from './power.js';
import type { Scanner } from './scanner.js';
import { PITFALL, readUnknown } from './unknown.js';

/** What may follow a unit. Anything else makes it the start of an unknown word, as in `H2O` or `b>`. */
const BOUNDARY = /$|[ !()*./:;?[\]·×±~…\d-]|,(?!\d)|\+[ /-]|x ?\d/y;

/** The state of one run of factors. */
interface Run {
  factors: Factor[];
  /** A number stands before it, so a later number may start the next quantity. */
  numbered?: boolean;
  /** The first named unit, and where it ends. */
  first?: Entry;
  firstEnd?: number;
}

const peekUnit = (scanner: Scanner, skip: RegExp): Entry | undefined =>
  scanner.attempt(() => scanner.eat(skip) && readNamedUnit(scanner), true)?.unit;

/** The digit may open a fraction: `1/4 in-1/2 in`, `1 cup-1½ cups`. */
const POWER_OR_NUMBER = /(\D?)\d(( \d)?\/\d+ ?| ?[¼-¾⅐-⅞]? ?)/y;

/** Tells the range `3V-5V`, the height `5ft6in` and the rating `5V2A` from the powers in `m-2 s-1` and `m2K`. */
function startsNextQuantity(scanner: Scanner, { factors, numbered, first, firstEnd }: Run): unknown {
  const repeated = scanner.text.slice(firstEnd, scanner.position);
  return scanner.attempt(() => {
    const [, sign, afterDigit] = scanner.eat(POWER_OR_NUMBER)!;
    const next = numbered && readNamedUnit(scanner);
    const end = scanner.position + repeated.length;
    if (!next || scanner.text.slice(scanner.position, end) !== repeated) return false;
    if (scanner.peek(POWER, end) ?? scanner.peek(BARE_POWER, end)) return false;
    const isKin = areKin(first, next.unit);
    const isTight = !afterDigit && !factors.length;
    return sign ? isKin || isTight : isTight && (isKin || /^(hour|volt)$/.test(first?.name ?? ''));
  }, true);
}

/** The 100 of `L/100 km`. In `3.3V/5V` and `230V/50Hz` the slash parts two quantities instead. */
const readCount = (scanner: Scanner, operator: Entry, { first }: Run): Factor['count'] =>
  scanner.attempt(() => {
    const isRound = scanner.peek(/1[0,]+(?![\d.])/y);
    const count = readUnsigned(scanner);
    const below = peekUnit(scanner, / ?/y);
    const divides = below ? kindOf(below) && (below !== first || isRound) : isRound;
    return (operator.name === 'per' || !!divides) && count;
  });

function readGroup(scanner: Scanner, operator?: Entry): Factor | undefined {
  const group = scanner.eat(/\( ?/y) && readFactors(scanner, { factors: [] }, operator);
  return group?.length && scanner.eat(/ ?\)/y) ? { group } : undefined;
}

/** `a`, `as`, `am` and `in` are units, but more often English. */
const seesEnglish = (scanner: Scanner, { factors, numbered }: Run): unknown =>
  scanner.peek(/a[sm]? (?!(to|and|or|per)\b)\p{L}/uy) ??
  ((!numbered || factors.length) && scanner.peek(/in \w/y) && !peekUnit(scanner, /in (?!a )/y));

/** A unit or a group, with all that modifies it. */
function readKnownFactor(scanner: Scanner, run: Run, operator?: Entry): Factor | undefined {
  if (scanner.peek(PITFALL) ?? (!operator && seesEnglish(scanner, run))) return undefined;
  const root = scanner.eat(/(?:√|sqrt|root|rt(?=Hz)) ?(\((?=\w+\)))?/iy);
  const suffixes: Entry[] = [];
  let factor;
  for (let suffix; !(factor = readNamedUnit(scanner)) && (suffix = readKeyword(scanner, 'suffix'));) {
    suffixes.unshift(suffix);
    scanner.eat(/\.? ?/y);
  }
  factor ??= readGroup(scanner, operator);
  if (!factor || (root?.[1] && !scanner.eat(/\)/y))) return undefined;
  if (root) factor.root = true;
  if (!run.factors.length) [run.first, run.firstEnd] = [factor.unit, scanner.position];
  if (!scanner.done) readModifiers(scanner, factor, () => !startsNextQuantity(scanner, run));
  const isEnded = scanner.peek(BOUNDARY) ?? ((factor.power ?? factor.group) && peekUnit(scanner, /()/y));
  return isEnded && suffixes.every((suffix) => raise(factor, suffix)) ? factor : undefined;
}

function readFactor(scanner: Scanner, run: Run, operator?: Entry, divisor = operator): Factor | undefined {
  // On its own, `/100 g` would start with a blank sign.
  const hasDividend = run.numbered ?? (run.factors.length || !operator);
  const count = hasDividend && isDivision(divisor) ? readCount(scanner, divisor!, run) : undefined;
  const known = scanner.attempt(
    () => (!count || scanner.eat(/ ?/y)) && readKnownFactor(scanner, run, operator),
  );
  if (count) {
    const counted = { literal: '', ...known, count };
    // Without brackets, `5 per 1000 h` would become the fraction 5/1000 h.
    return known && run.numbered && !run.factors.length ? { group: [counted] } : counted;
  }
  // An unknown word after a solidus is still part of the unit: `mg/tablet`.
  return (
    known ?? (isDivision(operator) && scanner.peek(/\p{L}/uy) ? { literal: readUnknown(scanner) } : undefined)
  );
}

const readOperator = (scanner: Scanner): Entry | undefined =>
  scanner.attempt(() => {
    // A dot or a hyphen multiplies only between two units with no space: `N.m`, `ft-lb`.
    if (scanner.eat(/[.-](?=[\p{L}°(])/uy)) return scanner.vocabulary.findKeyword('times', 'operator');
    // `per cent` is one unit.
    const operator = scanner.eat(/ ?(?! |per (cent|mille)\b)/y) && readKeyword(scanner, 'operator');
    return scanner.eat(/ ?/y) && operator;
  });

/** `divisor` is the operator before the brackets around the run, if any. */
function readFactors(scanner: Scanner, run: Run, divisor?: Entry): Factor[] {
  const { factors } = run;
  const readNext = (): Factor | undefined | false => {
    const previous = factors.at(-1);
    if (!previous && scanner.eat(/1(?= ?\/ ?\D)/y)) return { literal: '1' };
    const operator = readOperator(scanner);
    if (!previous && operator && !isDivision(operator)) return undefined;
    const isJuxtaposed = previous && !operator && scanner.eat(/ ?/y);
    const factor = readFactor(scanner, run, operator, previous ? operator : (operator ?? divisor));
    if (factor) factor.operator = operator;
    // `10% N` is no product, and what follows an unknown word starts afresh.
    const endsRun =
      isJuxtaposed &&
      (!(previous.unit ?? previous.group) || (previous.unit?.category === 'symbol' && !factor?.power));
    return !endsRun && factor;
  };
  for (let factor; !scanner.done && (factor = scanner.attempt(readNext));) factors.push(factor);
  return factors;
}

/** Reads as many factors as belong together, if a unit starts here. */
export function readUnit(scanner: Scanner, numbered?: boolean): Factor[] | undefined {
  const factors = scanner.digitsOnly ? [] : readFactors(scanner, { factors: [], numbered });
  // A number alone is no unit.
  return factors.some((factor) => factor.literal !== '1') ? factors : undefined;
}
