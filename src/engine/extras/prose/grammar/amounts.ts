// The numbers before a unit.
import type { Joint, Numeral, Span } from '../../../quantity/model.js';
import { isInteger, isSolid } from '../../../read/cursor.js';
import { readJoint } from '../../../read/grammar/joint.js';
import { readNumeral } from '../../../read/grammar/numeral.js';
import { readUncertainties } from '../../../read/grammar/uncertainty.js';
import { isWhole, mantissaOf } from '../../../read/measures.js';
import type { Pattern } from '../patterns.js';
import type { Passage } from './passage.js';

/** One number, with any fraction and uncertainty. */
export interface Amount extends Span {
  /** What joins it to the one before, and how that is typed. */
  joint?: Joint;
  typedJoint: string;
  numeral: Numeral;
  /** Without its sign and exponent. */
  size: number;
  isWhole: boolean;
  /** It is minutes and seconds: `5:10`. */
  isTime: boolean;
  /** The index of its first token. */
  index: number;
}

const DENOMINATORS = [2, 3, 4, 5, 6, 8, 10, 12, 16, 32, 64];
const JOINTS: (Joint | undefined)[] = ['range', 'by', '/', ',', 'and', 'or', ', and', ', or'];
const MOST_AMOUNTS = 12;

const SIDES: Pattern = (w) => w.sides;

export const isYear = ({ isWhole, numeral }: Amount): boolean =>
  isWhole && /^(1[4-9]|20)\d\d$/.test(numeral.whole);

function sizeOfVulgar(fraction = ''): number {
  const [over, under] = fraction.normalize('NFKD').split('⁄');
  return Number(over) / Number(under) || 0;
}

function readFraction(passage: Passage): number | undefined {
  const over = passage.next();
  if (over.kind === 'fraction') return sizeOfVulgar(over.text);
  const under = isInteger(over) && passage.take('/') ? passage.next().text : '';
  const isProper = DENOMINATORS.includes(Number(under)) && Number(over.text) < Number(under);
  return isProper ? Number(over.text) / Number(under) : undefined;
}

/** The rest of `1 1/2`, `1-1/2` and `1 and 1/2`. */
function readFractionAfterWhole(passage: Passage): number | undefined {
  // Its pack has made any language's word the English one.
  const and = passage.takeWord('and') ?? passage.take('&');
  if (and) passage.rewordings.push({ ...and, text: '' });
  const isJoined = passage.peek().spaced || (passage.take('-') && !passage.peek().spaced);
  return isJoined ? readFraction(passage) : undefined;
}

function readSeconds(passage: Passage): number | undefined {
  const seconds = passage.takeSolid(':') && passage.next();
  return seconds && !seconds.spaced && /^[0-5]\d$/.test(seconds.text) ? Number(seconds.text) : undefined;
}

function readAmount(passage: Passage): Amount | undefined {
  const { index } = passage;
  const numeral = readNumeral(passage);
  if (!numeral || numeral.currency !== undefined) return undefined;
  let size = mantissaOf(numeral) + sizeOfVulgar(numeral.tail);
  let fraction: number | undefined;
  if (isInteger(passage.peek(-1)) && !numeral.point && !numeral.exponent && !numeral.power) {
    const isOver = passage.peek().text === '/';
    fraction = passage.attempt(() => {
      if (isOver) passage.index--;
      return isOver ? readFraction(passage) : readFractionAfterWhole(passage);
    });
    if (fraction !== undefined) size = fraction + (isOver ? 0 : size);
  }
  const seconds = isWhole(numeral) ? passage.attempt(readSeconds) : undefined;
  const isTime = seconds !== undefined;
  size += (seconds ?? 0) / 60;
  // Of the reader's ways to give an uncertainty, prose has only the signs.
  if (['±', '+', '^'].includes(passage.peek().text) || isSolid(passage.peek(), '('))
    readUncertainties(passage, numeral);
  const isPlain = isWhole(numeral) && fraction === undefined && !isTime;
  const { start, end } = passage.spanFrom(index);
  return { start, end, numeral, size, isWhole: isPlain, isTime, index, typedJoint: '' };
}

/** The label of a side, which is left out of what is read: the W of `W 120`, or of `30"W`. */
export const readSide = (passage: Passage): true | undefined =>
  passage.peek().kind === 'word' ? passage.rewordWords(SIDES, '') : undefined;

/** What joins two amounts, or two quantities. An adjective hyphenates it: `2- to 3-inch`, `9-by-13-inch`. */
export function readLink(passage: Passage, { numeral }: Amount): Pick<Amount, 'joint' | 'typedJoint'> {
  const from = passage.peek(-1).end;
  const isHyphenated = passage.peek(1).kind === 'word' && passage.takeSolid('-');
  const joint = readJoint(passage, { numeral, uncertainties: [] });
  if (isHyphenated) passage.takeSolid('-');
  const typedJoint = passage.input.source.slice(from, passage.peek().start);
  if (joint === 'by') readSide(passage);
  return { joint, typedJoint };
}

function readNextAmount(passage: Passage, last: Amount): Amount | undefined {
  const hasSide = passage.peek(1).kind !== 'number' && passage.peek().text.length === 1 && readSide(passage);
  const link = readLink(passage, last);
  const isJoined = hasSide ? link.joint === 'by' : JOINTS.includes(link.joint);
  passage.take('<', '>', '~', '∼', '≤', '≥');
  const amount = isJoined ? readAmount(passage) : undefined;
  return amount && { ...amount, ...link };
}

/** Every number in a row, whether or not they make a familiar shape. */
export function readAmounts(passage: Passage): Amount[] {
  const amounts: Amount[] = [];
  let amount = passage.attempt(readAmount);
  while (amount && amounts.push(amount) < MOST_AMOUNTS) {
    amount = passage.attempt(() => readNextAmount(passage, amounts.at(-1)!));
  }
  return amounts;
}
