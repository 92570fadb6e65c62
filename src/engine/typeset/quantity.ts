import { localeOf } from '../locale.js';
import { isDivision, type Factor, type Quantity } from '../quantity.js';
import type { Context } from './context.js';
import { nameOf, withNumber } from './names.js';
import { pluralOf } from './plural.js';
import { arrangeQuotient, type Rows } from './quotient.js';
import { typesetSpace, typesetSymbols } from './symbols.js';
import { branch, gap, impliedTimes, leaf, stack, unbroken, type TypesetNode } from './tree.js';
import { typesetValues } from './values.js';

/** Whether a unit starts with a sign such as ° or %, which joins the number. */
export const joinsNumber = ([first]: Factor[]): boolean =>
  !!first && !first.prefix && (first.unit?.category === 'symbol' || /[′″]/.test(first.symbol ?? ''));

/** The words on one side of the number, which they keep to with a no-break space. */
const typesetName = (words: string): TypesetNode[] =>
  words
    .split(/(^\s+|\s+$)/)
    .map((piece) =>
      piece.trim() ? branch('unit', [leaf('words', piece)]) : leaf('words', unbroken(piece), piece),
    );

export function typesetQuantity(quantity: Quantity, context: Context): TypesetNode[] {
  const { unit, values, apart } = quantity;
  const digits = typesetValues(quantity, context);
  const number = values[0] ? [branch('number', digits)] : [];
  if (!unit[0]) return number;

  const name = nameOf(unit, pluralOf(quantity, context), context);
  const [before = '', after] = name ? withNumber(name).split('{0}') : [];
  if (after !== undefined && context.settings.form === 'long' && !unit[0].nameless) {
    return values[0]
      ? [...typesetName(before), ...number, ...typesetName(after)]
      : typesetName((before + after).trim());
  }

  const [factors, rows] = arrangeQuotient(unit, !!values[0], context);
  const { operator, literal, unit: first } = factors[0]!;
  const drawn = rows
    ? [stack('fraction', ...(rows.map((row) => typesetSymbols(row, context)) as Rows<TypesetNode>))]
    : typesetSymbols(factors, context);
  const locale =
    first?.name === 'percent' && context.settings.method === 'locale' && !rows
      ? localeOf(context.labels.tag)
      : undefined;
  // `5 /s` keeps its gap; `5/s` and `5 per second` have none.
  const isTight = isDivision(operator)
    ? !(apart && unit[0].operator?.name === 'solidus')
    : !rows && joinsNumber(factors);
  // Without a gap, 5 1/s would be 51/s.
  const space = !values[0]
    ? []
    : literal
      ? [gap('space')]
      : (locale?.percentSpaced ?? !isTight)
        ? typesetSpace(context)
        : [];
  if (name) for (const node of space) node.spoken = '';

  if (values[0] && locale?.percentFirst && !factors[1]) {
    digits.splice(+!!values[0].numeral.sign, 0, branch('unit', drawn, name && ''), ...space);
    return [leaf('words', '', before), ...number, leaf('words', '', after)];
  }
  const times = values[0] && !isDivision(operator) ? [impliedTimes()] : [];
  return [leaf('words', '', before), ...number, ...times, ...space, branch('unit', drawn, after)];
}
