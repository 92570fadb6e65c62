import type { Numeral } from '../quantity.js';
import { powerInWords, say, type Context } from './context.js';
import { applyMarks } from './marks.js';
import { gap, leaf, superscript, type TypesetNode } from './tree.js';

const blank = (shown: string, kind: 'blank' | 'raised-blank' = 'blank'): TypesetNode =>
  leaf(kind, '', '', shown);

/** Digits with their blanks and group marks. A mark right after a blank is blank too. */
function typesetDigits(nodes: TypesetNode[], digits: string, group: string | number, context: Context): void {
  let afterBlank = false;
  for (const run of digits.match(/\d+|_+|,/g) ?? []) {
    if (run !== ',') {
      afterBlank = run[0] === '_';
      nodes.push(afterBlank ? blank('0'.repeat(run.length)) : leaf('digits', run));
    } else if (typeof group === 'number')
      nodes.push(afterBlank ? { ...gap('group', group), text: '' } : gap('group', group));
    else
      nodes.push(afterBlank ? blank(group) : leaf('digits', group, context.labels.english ? '' : undefined));
  }
}

function typesetSign(sign: string, context: Context): TypesetNode {
  const [mark = '', isRaised] = sign;
  if (mark === '/') return blank('−', isRaised ? 'raised-blank' : 'blank');
  return isRaised
    ? superscript(mark, say(context, mark))
    : leaf('symbol', mark.replace('-', '−'), say(context, mark));
}

/** An operator with a gap on each side. */
export const binary = (sign: string, spoken?: string): TypesetNode[] => [
  gap(),
  leaf('operator', sign, spoken),
  gap(),
];

const raise = (power: string, context: Context): TypesetNode =>
  superscript(power, say(context, powerInWords(power)));

export const typesetExponent = (exponent: string, context: Context): TypesetNode[] => [
  ...binary('×', say(context, 'times')),
  leaf('digits', '10'),
  raise(exponent, context),
];

export interface NumeralOptions {
  /** The author's decimal mark elsewhere in the source. */
  decimalMark?: string;
  /** Goes between the sign and the digits: the Turkish percent sign. */
  afterSign?: TypesetNode[];
  /** Mark the place that a table column lines up on. */
  anchored?: boolean;
}

export function typesetNumeral(numeral: Numeral, context: Context, options: NumeralOptions): TypesetNode[] {
  const { sign, lead, point, tail, exponent, power, verbatim } = numeral;
  const { whole, fraction, decimal, group } = applyMarks(numeral, context, options.decimalMark);
  const nodes: TypesetNode[] = [];
  const isPowerOfTen = !whole && !point && !tail && !verbatim;

  if (lead) typesetDigits(nodes, lead, group, context);
  if (sign) nodes.push(typesetSign(sign, context));
  if (options.afterSign) nodes.push(...options.afterSign);
  if (verbatim) nodes.push(leaf('digits', verbatim));
  else typesetDigits(nodes, isPowerOfTen ? '10' : whole, group, context);
  if (options.anchored) nodes.push(leaf('point', ''));

  const spokenMark = context.labels.english ? (fraction ? '.' : '') : decimal;
  if (point === '.') nodes.push(leaf('digits', decimal, spokenMark));
  else if (point) {
    // Unseen between digits, the mark must still be copied and heard: 12:34 is not 1234.
    const parts = /\d/.test(whole) && /\d/.test(fraction);
    nodes.push(parts ? leaf('blank', decimal, spokenMark, decimal) : blank(decimal));
  }
  typesetDigits(nodes, fraction, group, context);

  if (tail === '…') nodes.push(leaf('symbol', tail, say(context, tail)));
  else if (tail) {
    const spoken = (whole ? 'and ' : '') + tail.normalize('NFKC').replace('⁄', '/');
    nodes.push(leaf('digits', tail, say(context, spoken)));
  }
  if (power) nodes.push(raise(power, context));
  if (exponent)
    nodes.push(...(isPowerOfTen ? [raise(exponent, context)] : typesetExponent(exponent, context)));
  return nodes;
}
