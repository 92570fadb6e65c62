import type { Enclosure, Numeral, Quantity, Uncertainty, Value } from '../quantity.js';
import { say, type Context } from './context.js';
import { typesetJoint } from './joint.js';
import { binary, typesetExponent, typesetNumeral, type NumeralOptions } from './numeral.js';
import { gap, leaf, stack, type TypesetNode } from './tree.js';

/** A compact uncertainty as a number that can be said: the 5 of 1.234(5) is 0.005. */
function spellOutCompact({ fraction }: Numeral, size: Numeral): string {
  if (size.point) return `${size.whole}.${size.fraction}`;
  const places = fraction.replace(/\D/g, '').length;
  const digits = size.whole.padStart(places + 1, '0');
  return places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits;
}

function typesetUncertainty(
  value: Value,
  part: Uncertainty,
  context: Context,
  options: NumeralOptions,
): TypesetNode[] {
  const size = typesetNumeral(part.size, context, options);
  let nodes: TypesetNode[];
  if (part.compact) {
    const { exponent } = value.numeral;
    // Typed after the exponent, as in 1.2e3(5), it is still on the mantissa's scale.
    const scale = exponent ? ` times 10 to the power of ${exponent.replace('-', 'minus ')}` : '';
    const spoken = say(context, `plus or minus ${spellOutCompact(value.numeral, part.size)}${scale}`);
    nodes = [leaf('digits', '(' + size.map(({ text }) => text).join('') + ')', spoken)];
  } else if (part.other) {
    const other = typesetNumeral(part.other, context, options);
    nodes = [
      gap('gap', 1),
      stack('limits', size, other, [...size, leaf('symbol', '/', say(context, '')), ...other]),
    ];
  } else nodes = [...binary('±', say(context, '±')), ...size];
  if (part.relative) nodes.push(leaf('symbol', '%', say(context, '%')));
  if (part.label) nodes.push(gap(), leaf('words', `(${part.label})`));
  return nodes;
}

function enclose(nodes: TypesetNode[], { bracketed, exponent }: Enclosure, context: Context): TypesetNode[] {
  const bracket = (text: string): TypesetNode => leaf('symbol', text, say(context, ''));
  const enclosed = bracketed ? [bracket('('), ...nodes, bracket(')')] : nodes;
  if (!exponent) return enclosed;
  // Brackets are not heard, so a word says that the exponent holds for all.
  return [
    ...enclosed,
    leaf('words', '', context.labels.english ? ', all ' : ''),
    ...typesetExponent(exponent, context),
  ];
}

/** All the numbers of a quantity. `unit` is set after the value too if the author typed it there. */
export function typesetValues(
  quantity: Quantity,
  context: Context,
  options: NumeralOptions,
  unit: TypesetNode[] = [],
): TypesetNode[] {
  const nodes: TypesetNode[] = [];
  const later = { decimalMark: options.decimalMark };
  quantity.values.forEach((value, index) => {
    const { joint, comparator } = value;
    if (joint === 'mixed' || joint === '-') {
      nodes.push(leaf('words', joint === '-' ? joint : '\xa0', say(context, 'and')));
    } else if (joint) nodes.push(...typesetJoint(joint, quantity.values[index - 1]!, value, false, context));
    if (comparator) nodes.push(leaf('operator', comparator, say(context, comparator)), gap('gap', 3));
    const number = typesetNumeral(value.numeral, context, index ? later : options);
    number.push(...unit);
    for (const part of value.uncertainties) number.push(...typesetUncertainty(value, part, context, later));
    nodes.push(...enclose(number, value, context));
  });
  return enclose(nodes, quantity, context);
}
