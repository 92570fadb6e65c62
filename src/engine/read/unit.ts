import { areKin, isDivision, type Factor } from '../quantity.js';
import type { Entry } from '../vocabulary/vocabulary.js';
import { BARE_POWER, raise, readModifiers, readRoot, readSuffix } from './factor.js';
import { readUnsigned } from './numeral.js';
import { findPitfall } from './pitfalls.js';
import { seesPower } from './power.js';
import type { Scanner } from './scanner.js';
import { readUnknown } from './unknown.js';
import { lookUp, readNamedUnit, WORD } from './word.js';

/** What may follow a unit. Anything else makes it the start of an unknown word, as in `H2O` or `b>`. */
const BOUNDARY = /$|[ !()*,./:;?[\]·×±~…\d-]|\+[ /-]|x ?\.?\d/y;

/** The state of one run of factors. */
interface Run {
  factors: Factor[];
  /** A number stands before it, so a later number may start the next quantity. */
  numbered: boolean;
  /** The first named unit, and where it ends. */
  first?: Entry;
  firstEnd?: number;
}

const peekUnit = (scanner: Scanner, skip: RegExp): Entry | undefined =>
  scanner.lookAhead(() => scanner.take(skip) && readNamedUnit(scanner))?.unit;

/** Tells the range `3V-5V` and the height `5ft6in` from the powers in `m-2 s-1` and `m2K`. */
function startsNextQuantity(scanner: Scanner, { factors, numbered, first, firstEnd }: Run): boolean {
  if (!numbered) return false;
  const repeated = scanner.text.slice(firstEnd, scanner.position);
  return scanner.lookAhead(() => {
    const [, sign, space] = scanner.take(/([-+]?)\d( ?)/y)!;
    const next = readNamedUnit(scanner);
    const end = scanner.position + repeated.length;
    if (!next || !scanner.text.startsWith(repeated, scanner.position)) return false;
    if (seesPower(scanner, end) || scanner.peek(BARE_POWER, end)) return false;
    const kin = areKin(first, next.unit) || (first?.name === 'hour' && next.symbol === 'm' && !sign);
    return sign ? sign === '-' && (kin || (!space && !factors.length)) : kin && !space && !factors.length;
  });
}

/** The 100 of `L/100 km`. In `3.3V/5V` and `230V/50Hz` the slash parts two quantities instead. */
function readCount(scanner: Scanner, operator: Entry, { factors }: Run): Factor['count'] {
  return scanner.attempt(() => {
    const count = readUnsigned(scanner);
    if (!count) return undefined;
    const [above, below] = [factors[0]?.unit, peekUnit(scanner, / ?/y)];
    const isRound = /^1[0,]+$/.test(count.whole) && !count.point;
    const divides = below ? below.kind && below.kind !== 'angle' && (below !== above || isRound) : isRound;
    return operator.name === 'per' || divides ? count : undefined;
  });
}

function readGroup(scanner: Scanner, operator: Entry | undefined, root: boolean): Factor | undefined {
  if (!scanner.take(/\( ?/y)) return undefined;
  const divisor = isDivision(operator) ? operator : undefined;
  const group = readFactors(scanner, { factors: [], numbered: false }, divisor);
  if (!group.length || !scanner.take(/ ?\)/y)) return undefined;
  const [only] = group;
  return root && group.length === 1 && !only!.power && !only!.operator && !only!.root ? only : { group };
}

/** `a`, `as`, `am` and `in` are units, but more often English. */
const seesEnglish = (scanner: Scanner, { factors, numbered }: Run): boolean =>
  !!scanner.peek(/(?:a|as|am) (?!(?:to|and|or|per|x)\b)\p{L}/uy) ||
  (!(numbered && !factors.length) && !!scanner.peek(/in [\p{L}\d]/uy) && !peekUnit(scanner, /in (?!a )/y));

/** A unit or a group, with all that modifies it. */
function readKnownFactor(scanner: Scanner, run: Run, operator?: Entry): Factor | undefined {
  if (findPitfall(scanner) || (!operator && seesEnglish(scanner, run))) return undefined;
  let root = false;
  const suffixes: Entry[] = [];
  let factor = readNamedUnit(scanner);
  // Roots and power words come first but are rare, so they are looked for second.
  if (!factor || factor.prefix?.name === 'root') {
    if (factor) Object.assign(factor, { prefix: undefined });
    root = !!factor || readRoot(scanner);
    for (let suffix; !factor && (suffix = readSuffix(scanner)); scanner.take(/\.?[ -]?/y))
      suffixes.unshift(suffix);
    factor ??= readNamedUnit(scanner) ?? readGroup(scanner, operator, root);
  }
  if (!factor) return undefined;
  if (root) factor.root = true;
  if (!run.factors.length) Object.assign(run, { first: factor.unit, firstEnd: scanner.position });
  readModifiers(scanner, factor, () => !startsNextQuantity(scanner, run));
  const isEnded =
    scanner.peek(BOUNDARY) ??
    ((factor.power ?? factor.group ?? factor.qualifier) && peekUnit(scanner, /(?:)/y));
  return isEnded && suffixes.every((suffix) => raise(factor, suffix)) ? factor : undefined;
}

function readFactor(scanner: Scanner, run: Run, operator?: Entry, counts = operator): Factor | undefined {
  const count = counts && isDivision(counts) ? readCount(scanner, counts, run) : undefined;
  const factor = scanner.attempt(() => {
    if (count) scanner.skip(' ');
    const known = scanner.attempt(() => readKnownFactor(scanner, run, operator));
    // An unknown word after an operator is still part of the unit: `mg/tablet`.
    const isBound =
      !count && (isDivision(operator) || scanner.peek(/(?<=[·*] ?)/y)) && scanner.peek(/\p{L}/uy);
    return known ?? (isBound ? { literal: readUnknown(scanner) } : undefined);
  });
  return count ? { ...(factor ?? { literal: '' }), count } : factor;
}

function readOperator(scanner: Scanner): Entry | undefined {
  const { operator: operators } = scanner.vocabulary;
  return scanner.attempt(() => {
    // A dot or a hyphen multiplies only between two units with no space: `N.m`, `ft-lb`.
    if (scanner.take(/(?:\.|-(?!per-))(?=[\p{L}°(])/uy)) return operators.words.get('times');
    // `per cent` is one unit.
    const word =
      scanner.take(/ |-(?=per-)|/y) && !scanner.peek(scanner.vocabulary.phrases) && scanner.take(WORD)?.[0];
    const operator = word && word !== '.' ? lookUp(operators, word) : undefined;
    if (operator) scanner.take(/ |(?<=per)-/y);
    return operator;
  });
}

function readFactors(scanner: Scanner, run: Run, divisor?: Entry): Factor[] {
  const { factors } = run;
  const readNext = (): Factor | undefined => {
    const previous = factors.at(-1);
    if (!previous && scanner.take(/1(?= ?\/ ?[\p{L}°(√])/uy)) return { literal: '1' };
    const operator = readOperator(scanner);
    if (!previous && operator && !isDivision(operator)) return undefined;
    if (previous && !operator) scanner.skip(' ');
    const start = scanner.position;
    const factor = readFactor(scanner, run, operator, operator ?? (previous ? undefined : divisor));
    if (!factor) return undefined;
    factor.operator = operator;
    if (!previous || operator) return factor;
    // `10% N` and `5 g %` are no products, and what follows an unknown word starts afresh.
    const followsSign = previous.unit?.category === 'symbol' && !factor.power?.startsWith('-');
    if (followsSign || previous.literal !== undefined || previous.bearing) return undefined;
    if (factor.prefix && scanner.peek(/[mdhTPGM] /y, start)) {
      scanner.report(
        'ambiguous-unit',
        'is read as one unit with a prefix: join the two, or put * between',
        start,
      );
    }
    return factor;
  };
  for (let factor; !scanner.done && (factor = scanner.attempt(readNext));) factors.push(factor);
  return factors;
}

/** Reads as many factors as belong together; none if no unit starts here. */
export const readUnit = (scanner: Scanner, numbered: boolean): Factor[] =>
  scanner.attempt(() => {
    const factors = readFactors(scanner, { factors: [], numbered });
    // A number or an unknown word alone is no unit.
    return factors.some((factor) => factor.unit ?? factor.group ?? factor.operator) && factors;
  }) ?? [];
