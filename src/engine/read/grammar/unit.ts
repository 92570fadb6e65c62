import { isDivision, type Factor } from '../../quantity/model.js';
import type { Entry } from '../../vocabulary/index.js';
import { isWord, type Cursor } from '../cursor.js';
import { isSign } from '../measures.js';
import { readCount } from './count.js';
import { readFactor, type Run } from './factor.js';
import { readKeyword, readName } from './name.js';
import { readUnknownWord } from './prose.js';
import { readAnnotation } from './substance.js';
import { noteUnit } from './typed-words.js';

const operatorNamed = (cursor: Cursor, name: string): Entry | undefined =>
  cursor.input.context.vocabulary.findKeyword(name, 'operator');

/** A dot or a hyphen multiplies only between two units, and spaced evenly: `N.m`, `ft-lb`, `N . m`. */
function readPunctuationAsTimes(cursor: Cursor): Entry | undefined {
  const sign = cursor.take('.', '-');
  const next = cursor.peek();
  if (!sign || sign.spaced !== next.spaced || (sign.spaced && sign.text === '-')) return undefined;
  return next.kind === 'word' || ['°', '(', '['].includes(next.text)
    ? operatorNamed(cursor, 'times')
    : undefined;
}

const LEVER_PAIRS =
  /^(?:(?:foot|inch) (?:pound|ounce)(?:force)?|(?:pound|ounce)(?:force)? (?:foot|inch)|newton meter)$/;

/** Between the parts of a torque, the dot of an abbreviation multiplies however it is spaced: `ft. lbs.`, `in.-oz.` */
function readDotInTorque(cursor: Cursor, previous?: Factor): Entry | undefined {
  if (!previous?.unit || previous.power || !cursor.takeSolid('.')) return undefined;
  cursor.takeSolid('-');
  const next = cursor.lookAhead(readName)?.unit;
  return LEVER_PAIRS.test(`${previous.unit.name} ${next?.name}`) ? operatorNamed(cursor, 'times') : undefined;
}

/** The article of `miles an hour`, `$5 a gallon` and `10 km each day`. But `3 in a day` may be English. */
function readArticleAsPer(cursor: Cursor, previous?: Factor): Entry | undefined {
  if (!previous || previous.symbol === 'in' || !cursor.takeWord('a', 'an', 'each')) return undefined;
  const next = cursor.peek().spaced && cursor.peek().text.length > 2 ? cursor.lookAhead(readName) : undefined;
  return next ? operatorNamed(cursor, 'per') : undefined;
}

function readOperator(cursor: Cursor, previous?: Factor): Entry | undefined {
  if (cursor.peek().kind === 'sign')
    return (
      cursor.attempt(readPunctuationAsTimes) ??
      cursor.attempt(() => readDotInTorque(cursor, previous)) ??
      readKeyword(cursor, 'operator')
    );
  // `per cent` is one unit.
  if (isWord(cursor.peek(), 'per') && cursor.lookAhead(readName)) return undefined;
  return cursor.attempt(() => readArticleAsPer(cursor, previous)) ?? readKeyword(cursor, 'operator');
}

/** `a`, `as`, `am` and `in` are units, but before a word more often English. */
function seesEnglish(cursor: Cursor, { factors, numbered }: Run): boolean {
  const [{ text }, next] = [cursor.peek(), cursor.peek(1)];
  if (!next.spaced || (next.kind !== 'word' && next.kind !== 'number')) return false;
  if (['a', 'as', 'am'].includes(text))
    return next.kind === 'word' && !isWord(next, 'to', 'and', 'or', 'per');
  if (text !== 'in' || (numbered && factors.length === 0)) return false;
  return next.text === 'a' || cursor.lookAhead(readName, 1) === undefined;
}

function readGroup(cursor: Cursor, divisor?: Entry): Factor | undefined {
  if (!cursor.take('(')) return undefined;
  const group = readFactors(cursor, { factors: [], numbered: false }, divisor);
  return group.length > 0 && cursor.take(')') ? { group } : undefined;
}

/** A word that is no unit is still part of one after a solidus (`mg/tablet`), and so is UCUM's `{cells}`. */
function readLiteral(cursor: Cursor, operator?: Entry): Factor | undefined {
  const annotation = cursor.attempt(readAnnotation);
  if (annotation) return { literal: { text: annotation } };
  if (!isDivision(operator) || cursor.peek().kind !== 'word') return undefined;
  const { prose, span } = readUnknownWord(cursor);
  return { literal: { text: prose, kind: 'unknown' }, span };
}

/** `divisor` is the operator that may give the term a count: its own, or that before the brackets around it. */
function readTerm(cursor: Cursor, run: Run, operator?: Entry, divisor = operator): Factor | undefined {
  // On its own, `/100 g` would start with a blank sign.
  const hasDividend = run.numbered || run.factors.length > 0 || !operator;
  const mayCount = divisor && isDivision(divisor) && hasDividend;
  const count = mayCount ? cursor.attempt(() => readCount(cursor, divisor, run.factors[0])) : undefined;
  const factor = cursor.attempt(() => {
    // UCUM multiplies the count into its unit: `g/(12.h)`.
    if (count && !cursor.peek(1).spaced) cursor.takeSolid('.');
    if (!operator && seesEnglish(cursor, run)) return undefined;
    return readFactor(cursor, run, () => readGroup(cursor, operator));
  });
  if (count) return { ...(factor ?? { literal: { text: cursor.attempt(readAnnotation) ?? '' } }), count };
  return factor ?? readLiteral(cursor, operator);
}

/** `10% N` is no product, and what follows an unknown word starts afresh. */
function formsProduct(previous: Factor, factor: Factor): boolean {
  if (previous.literal !== undefined || factor.currency !== undefined) return false;
  return !isSign(previous) || factor.power !== undefined;
}

/** The 1 of `1/s`. */
function readOne(cursor: Cursor): Factor | undefined {
  const isOne = cursor.peek().text === '1' && cursor.peek(1).text === '/';
  if (!isOne || cursor.peek(2).kind === 'number' || cursor.peek(2).text === '') return undefined;
  cursor.next();
  return { literal: { text: '1' } };
}

function readNextTerm(cursor: Cursor, run: Run, divisor?: Entry): Factor | undefined {
  const previous = run.factors.at(-1);
  const one = previous ? undefined : readOne(cursor);
  if (one) return one;
  const hasAsterisk = cursor.peek().text === '*';
  const operator = readOperator(cursor, previous);
  if (!previous && operator && !isDivision(operator)) return undefined;
  const factor = readTerm(cursor, run, operator, previous ? operator : (operator ?? divisor));
  if (!factor || (previous && !operator && !formsProduct(previous, factor))) return undefined;
  if (operator) factor.operator = operator;
  if (hasAsterisk && run.factors.some((earlier) => isDivision(earlier.operator))) factor.mayMultiply = true;
  return factor;
}

/** The factors of a compound that one word names need no brackets, unless something acts on them as a whole. */
function spread(factor: Factor): Factor[] {
  const { group, isOneName, operator, count, power, root } = factor;
  if (!group || !isOneName || power || root) return [factor];
  const [first, ...rest] = group;
  if (operator && group.some((part) => isDivision(part.operator))) return [factor];
  return [{ ...first, operator: operator ?? first?.operator, count: count ?? first?.count }, ...rest];
}

function readFactors(cursor: Cursor, run: Run, divisor?: Entry): Factor[] {
  while (!cursor.atEnd) {
    const factor = cursor.attempt(() => readNextTerm(cursor, run, divisor));
    if (!factor) break;
    run.factors.push(...spread(factor));
  }
  return run.factors;
}

export interface Start {
  numbered: boolean;
  /** The part of the unit that stood before the number. */
  opening?: Factor[];
}

/** As many factors as belong together, if a unit starts here. */
export function readUnit(cursor: Cursor, { numbered, opening = [] }: Start): Factor[] | undefined {
  return cursor.attempt(() => {
    const start = cursor.index;
    const factors = readFactors(cursor, { factors: opening, numbered, firstEnd: start });
    if (factors.length > 0) noteUnit(cursor, start, factors);
    // A number alone is no unit.
    return factors.some(({ literal }) => literal?.text !== '1') ? factors : undefined;
  });
}
