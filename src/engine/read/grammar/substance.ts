import type { Factor } from '../../quantity.js';
import { isSolid, isWord, type Cursor } from '../cursor.js';
import { LENGTH, measures, VOLUME } from '../measures.js';
import { readBraced } from './modifiers.js';
import { readName } from './name.js';

const ELEMENT = '(?:[HBCNOFPSKI]|Li|Na|Mg|Al|Si|Cl|Ca|Cr|Mn|Fe|Co|Ni|Cu|Zn|As|Se|Br|Ag|Cd|Hg|Pb)';
const FORMULA = new RegExp(`^(?:${ELEMENT}[\\d₀-₉]*)+(?:x|ₓ|e|eq)?$`);

/** Dry, fresh and body weight, oxygen demand, and what an assay is measured against. */
const BASES = 'DM DW FW BW dw fw ww bw COD BOD TOC DOC GAE protein creatinine'.split(' ');

/** Elements whose symbols are those of units too. */
const NUTRIENTS = ['N', 'P', 'C', 'K', 'S', 'Mg'];

const SIDES = ['L', 'W', 'H', 'D'];

function readSolidRun(cursor: Cursor): string {
  let text = cursor.next().text;
  while (!cursor.peek().spaced && cursor.peek().kind !== 'sign' && cursor.peek().kind !== 'raised') {
    text += cursor.next().text;
  }
  return text;
}

/** The ending of `CO2-eq` and `NO3-N`. */
function readEnding(cursor: Cursor): string | undefined {
  return cursor.takeSolid('-') && cursor.takeSolid('eq', 'e', 'N', 'P', 'C', 'S')?.text;
}

/** The nitrogen of `kg N/ha` and `g C m-2`, where a product would make no sense. */
function readNutrient(cursor: Cursor): boolean {
  const letter = cursor.take(...NUTRIENTS)?.text;
  if (!letter) return false;
  const isDivided = (cursor.take('/') ?? cursor.takeWord('per')) !== undefined;
  if (!isDivided && !cursor.peek().spaced) return false;
  const next = readName(cursor);
  if (letter === 'K' || letter === 'S') return measures(next, LENGTH, 'length^2', VOLUME, 'mass');
  return true;
}

function readMatter(cursor: Cursor, factor: Factor, isFirst: boolean): string | undefined {
  const start = cursor.index;
  if (isFirst && measures(factor, 'mass') && cursor.lookAhead(readNutrient)) return cursor.next().text;
  const text = readSolidRun(cursor);
  if (!FORMULA.test(text) && !BASES.includes(text)) return undefined;
  // `kg K` and `kg N-1` are products, and only nitrogen and hydrogen hide behind a unit with a power.
  const { vocabulary } = cursor.input.context;
  const isUnit = vocabulary.findUnit(text.replace(/\d$/, '')) && !/^([NH]|CO|O)\d$/.test(text);
  if (isUnit || (/^[NH]2$/.test(text) && !isFirst)) return undefined;
  cursor.attempt(readEnding);
  return cursor.textFrom(start);
}

const isTimes = (cursor: Cursor, offset: number): boolean =>
  cursor.peek(offset).text === '×' || isWord(cursor.peek(offset), 'x');

/** The W of `12 in W x 10 in H`. */
function readSide(cursor: Cursor, factor: Factor): string | undefined {
  const isLength = measures(factor, LENGTH) || factor.symbol === '″' || factor.symbol === '′';
  if (!isLength || !SIDES.includes(cursor.peek().text)) return undefined;
  const isLast = cursor.peek(1).text === '' && [-3, -4, -5, -6, -7].some((offset) => isTimes(cursor, offset));
  const isFollowed = isTimes(cursor, 1) && ['number', 'fraction'].includes(cursor.peek(2).kind);
  return isLast || isFollowed ? cursor.next().text : undefined;
}

/** What a unit measures: a substance (`kg CO₂`), a side (`12″ W`) or UCUM's annotation (`g{creat}`). */
export function readSubstance(cursor: Cursor, factor: Factor, isFirst: boolean): string | undefined {
  if (isSolid(cursor.peek(), '{')) {
    const annotation = readBraced(cursor);
    return annotation && `{${annotation}}`;
  }
  if (cursor.peek().kind !== 'word' || cursor.peek().unit) return undefined;
  return readSide(cursor, factor) ?? readMatter(cursor, factor, isFirst);
}
