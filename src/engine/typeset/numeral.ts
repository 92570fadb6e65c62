import type { Numeral } from '../quantity.js';
import { powerInWords, say, type Context } from './context.js';
import { applyMarks } from './marks.js';
import { gap, leaf, superscript, type TypesetNode } from './tree.js';

const blank = (shown: string, text = ''): TypesetNode => leaf('blank', text, undefined, shown);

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

export function typesetNumeral(numeral: Numeral, context: Context): TypesetNode[] {
  const { sign, lead, point, tail, exponent, power, verbatim } = numeral;
  const [whole, fraction, groupMark, decimalMark] = applyMarks(numeral, context);
  const { english } = context.labels;
  const isPowerOfTen = !(whole || point || tail || verbatim);
  const nodes: TypesetNode[] = [];

  const addDigits = (digits = ''): void => {
    for (const piece of digits.match(/\d+|[_,]/g) ?? []) {
      // A mark right after a blank is blank too.
      const afterBlank = nodes.at(-1)?.kind === 'blank';
      if (piece !== ',') nodes.push(piece === '_' ? blank('0') : leaf('digits', piece));
      else if (+groupMark) nodes.push(gap('group', +groupMark, afterBlank ? '' : undefined));
      else nodes.push(afterBlank ? blank(groupMark) : leaf('digits', groupMark, english ? '' : undefined));
    }
  };

  addDigits(lead);
  if (sign) {
    const [mark = '', isRaised] = sign;
    const spoken = say(context, mark);
    if (mark === '/') nodes.push({ ...blank('−'), kind: isRaised ? 'raised' : 'blank' });
    else nodes.push(isRaised ? superscript(mark, spoken) : leaf('operator', mark.replace('-', '−'), spoken));
  }
  if (verbatim) nodes.push(leaf('digits', verbatim));
  addDigits(isPowerOfTen ? '10' : whole);
  if (context.settings.columns) nodes.push(leaf('point', ''));
  if (point === '.') nodes.push(leaf('digits', decimalMark, english ? '.' : undefined));
  // Unseen between digits, the mark must still be copied and heard: 12:34 is not 1234.
  else if (point)
    nodes.push(blank(decimalMark, /\d.*:.*\d/.test(whole + point + fraction) ? decimalMark : ''));
  addDigits(fraction);

  if (tail) nodes.push(leaf('digits', tail, say(context, whole && tail !== '…' ? 'and ' + tail : tail)));
  if (power) nodes.push(raise(power, context));
  if (exponent)
    nodes.push(...(isPowerOfTen ? [raise(exponent, context)] : typesetExponent(exponent, context)));
  return nodes;
}
