import type { Joint, ListJoint, Value } from '../../quantity/model.js';
import { isInteger, isSolid, isWord, typedIn, type Cursor } from '../cursor.js';
import { measures, mantissaOf } from '../measures.js';
import { readName } from './name.js';
import { readUnsigned } from './numeral.js';

/** Every word that can join two numbers. */
export const JOINT_WORDS = new Set(['to', 'through', 'thru', 'x', 'by', 'and', 'or', 'pm']);

/** The parts that an inch or a cup is cut into. */
const USUAL_DENOMINATORS = [2, 3, 4, 8, 12, 16, 32, 64];

/** What joins the whole and the fraction of `1 1/2`, `1-1/2` and `1-½`. But `4-6/10` holds a range. */
function readMixedNumber(cursor: Cursor, left: Value): Joint | undefined {
  const whole = cursor.peek(-1);
  if (!isInteger(whole) || whole.text === '0' || left.joint === '/' || left.uncertainties.length > 0)
    return undefined;
  if (left.numeral.exponent !== undefined || left.numeral.power !== undefined) return undefined;
  const hasHyphen = cursor.takeSolid('-') !== undefined;
  const [over, slash, under] = [cursor.peek(), cursor.peek(1), cursor.peek(2)];
  if (over.spaced === hasHyphen) return undefined;
  if (hasHyphen && over.kind === 'fraction') return '-';
  if (!isInteger(over) || over.text.length > 2 || !isSolid(slash, '/')) return undefined;
  if (under.kind !== 'number' || under.spaced) return undefined;
  if (!hasHyphen) return 'mixed';
  const [numerator, denominator] = [Number(over.text), Number(under.text)];
  const mayRise = numerator > Number(whole.text) && !USUAL_DENOMINATORS.includes(denominator);
  return numerator < denominator && !mayRise ? '-' : undefined;
}

/** Feet and inches as drawings write them: `5'-6"`. */
function readFeetHyphen(cursor: Cursor): Joint | undefined {
  if (!["'", 'ft'].includes(cursor.peek(-1).text) || !cursor.take('-') || !isInteger(cursor.next())) {
    return undefined;
  }
  const back = cursor.index - 1;
  while (['number', 'fraction'].includes(cursor.peek().kind) || isSolid(cursor.peek(), '/', '-'))
    cursor.next();
  const hasInches = cursor.take('"', 'in', 'inch', 'inches') !== undefined;
  cursor.index = back;
  return hasInches ? '-' : undefined;
}

/** TeX's dash. Set solid after a negative number, its second hyphen is a minus: `-80°C--20°C`. */
function readTwoHyphens(cursor: Cursor, left: Value): Joint | undefined {
  const start = cursor.index;
  if (!cursor.take('-') || !cursor.takeSolid('-')) return undefined;
  const isTeX = typedIn(cursor.input, cursor.spanFrom(start)) === '--';
  return isTeX && (cursor.peek().spaced || left.numeral.sign !== '-') ? 'range' : undefined;
}

/** The dash of `0.5 -1 mg`: what rises to an amount is a range. But `5 -10 °C` may be a high and a low, and `10 -12 m` a power. */
function readLopsidedDash(cursor: Cursor, { joint, numeral }: Value): Joint | undefined {
  const isFirst = !joint && cursor.peek(-1).kind === 'number' && !numeral.sign && !numeral.exponent;
  const dash = isFirst && mantissaOf(numeral) !== 10 ? cursor.take('-') : undefined;
  if (!dash?.spaced || typedIn(cursor.input, dash) === '−') return undefined;
  const rises = cursor.lookAhead(() => {
    const end = readUnsigned(cursor);
    const name = end && readName(cursor);
    const mayBeTemperature = measures(name, 'temperature', 'angle') || /^[CF]$/.test(name?.symbol ?? '');
    return name && !mayBeTemperature && mantissaOf(end) > mantissaOf(numeral);
  });
  return rises ? 'range' : undefined;
}

/** Any other dash or tilde with a space before it and none after belongs to the next number. */
function readRange(cursor: Cursor): Joint | undefined {
  if (cursor.takeWord('to', 'through', 'thru') ?? cursor.take('…', '..')) return 'range';
  const isAfterDigit = cursor.peek(-1).kind === 'number';
  const sign = cursor.take('-', '~');
  if (!sign) return undefined;
  const isSetApart = cursor.peek().spaced && (sign.text === '-' || isAfterDigit);
  return !sign.spaced || isSetApart ? 'range' : undefined;
}

/** `±`, however it is spelled. */
export function readPlusMinus(cursor: Cursor): '±' | undefined {
  if (cursor.take('±', 'pm')) return '±';
  if (!cursor.take('+')) return undefined;
  cursor.take('/');
  return cursor.take('-') ? '±' : undefined;
}

function readListJoint(cursor: Cursor): ListJoint | undefined {
  if (cursor.take('、')) return ',';
  const mark = cursor.takeSolid(',', ';')?.text as ',' | ';' | undefined;
  if (mark !== ';' && isWord(cursor.peek(), 'and', 'or')) {
    const word = cursor.next().text.toLowerCase() as 'and' | 'or';
    return mark ? `, ${word}` : word;
  }
  return cursor.peek().spaced ? mark : undefined;
}

/** UCUM's `5 /10*3` is five in a thousand, and holds no fraction. */
const seesLaboratoryDivisor = (cursor: Cursor): boolean =>
  cursor.peek(-1).spaced && isSolid(cursor.peek(), '10') && isSolid(cursor.peek(1), '*');

function readSign(cursor: Cursor): Joint | undefined {
  if (cursor.take('×', '*') ?? cursor.takeWord('x', 'by')) return 'by';
  if (cursor.take('/')) return seesLaboratoryDivisor(cursor) ? undefined : '/';
  return cursor.takeSolid(':') && !cursor.peek().spaced ? ':' : undefined;
}

const RULES = [
  readFeetHyphen,
  readTwoHyphens,
  readRange,
  readLopsidedDash,
  readSign,
  readPlusMinus,
  readListJoint,
];

/** What joins the next number to `left`. Only directly after a number may it be that of a mixed number. */
export function readJoint(cursor: Cursor, left: Value, { mayMix = false } = {}): Joint | undefined {
  if (cursor.atEnd) return undefined;
  const start = cursor.index;
  for (const rule of mayMix ? [readMixedNumber, ...RULES] : RULES) {
    const joint = rule(cursor, left);
    if (joint) return joint;
    cursor.index = start;
  }
  return undefined;
}
