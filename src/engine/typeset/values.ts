import { mantissaOf } from '../number/decimal.js';
import { digitsOf } from '../number/numeral.js';
import type { Enclosure, Quantity, Uncertainty, Value } from '../quantity.js';
import { say, type Context } from './context.js';
import { typesetJoint } from './joint.js';
import { binary, typesetExponent, typesetNumeral } from './numeral.js';
import { brackets, gap, impliedPlus, leaf, NO_BREAK_SPACE, stack, textOf, type TypesetNode } from './tree.js';

function typesetUncertainty({ numeral }: Value, part: Uncertainty, context: Context): TypesetNode[] {
  const { size, other, compact, relative } = part;
  const nodes = typesetNumeral(
    size,
    compact ? { ...context, settings: { ...context.settings, group: 'none' } } : context,
  );
  if (compact) {
    // The 5 of 1.234(5) is heard as 0.005.
    const place = -digitsOf((size.point ? size : numeral).fraction).length;
    const digits = BigInt(digitsOf(size.whole + size.fraction));
    const spoken = mantissaOf({ digits, place }, 0).join('.').replace(/\.$/, '');
    return [leaf('digits', `(${textOf(nodes)})`, say(context, 'plus or minus ' + spoken))];
  }
  if (other) {
    const lower = typesetNumeral(other, context);
    return [
      gap('gap', 1),
      stack('limits', nodes, lower, [leaf('operator', '/', say(context, '')), ...lower]),
    ];
  }
  return [
    ...binary('±', say(context, '±')),
    ...nodes,
    ...(relative ? [leaf('symbol', '%', say(context, 'percent'))] : []),
  ];
}

function enclose(
  nodes: TypesetNode[],
  { bracketed, exponent }: Enclosure,
  context: Context,
  isPlain?: boolean,
): TypesetNode[] {
  if (bracketed) nodes = [brackets(nodes, say(context, ''))];
  if (!exponent) return nodes;
  // Brackets are not heard, so a word says that the exponent holds for all.
  return [
    ...nodes,
    leaf('words', '', say(context, isPlain ? '' : ', all')),
    ...typesetExponent(exponent, context),
  ];
}

/** All the numbers of a quantity. */
export function typesetValues(quantity: Quantity, context: Context): TypesetNode[] {
  const nodes: TypesetNode[] = [];
  quantity.values.forEach((value, index, values) => {
    const { joint, comparator, uncertainties } = value;
    if (joint === 'mixed' || joint === '-') {
      nodes.push(impliedPlus(), leaf('words', joint.replace('mixed', NO_BREAK_SPACE), say(context, 'and')));
    } else if (index) nodes.push(...typesetJoint(joint!, values[index - 1]!, value, false, context));
    if (comparator) nodes.push(leaf('operator', comparator, say(context, comparator)), gap('gap', 3));
    const number = typesetNumeral(value.numeral, context);
    for (const part of uncertainties) number.push(...typesetUncertainty(value, part, context));
    nodes.push(...enclose(number, value, context, !uncertainties.length));
  });
  return enclose(nodes, quantity, context);
}
