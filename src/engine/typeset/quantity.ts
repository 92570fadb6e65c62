import { localeOf } from '../locale.js';
import { isDivision, type Factor, type Quantity } from '../quantity.js';
import type { Context } from './context.js';
import { nameOf, withNumber } from './names.js';
import type { NumeralOptions } from './numeral.js';
import { pluralOf } from './plural.js';
import { arrangeQuotient } from './quotient.js';
import { symbolOf, typesetSpace, typesetSymbols } from './symbols.js';
import { branch, leaf, NO_BREAK_SPACE, stack, type TypesetNode } from './tree.js';
import { typesetValues } from './values.js';

/** What a unit puts before and after its number. */
interface Surroundings {
  before: TypesetNode[];
  after: TypesetNode[];
  /** Between the sign and the digits. */
  afterSign?: TypesetNode[];
}

/** Whether a unit starts with a sign such as ° or %, which joins the number. A label can make ′ of a word. */
export const joinsNumber = ([first]: Factor[], context: Context): boolean =>
  !!first?.unit &&
  !first.prefix &&
  !first.operator &&
  (first.unit.category === 'symbol' || /^[′″]$/.test(first.symbol ? symbolOf(first, context) : ''));

function inWords(name: string, numbered: boolean): Surroundings {
  const [before = [], after = []] = withNumber(name)
    .split('{0}')
    .map((text) => {
      const [, left, words, right] = /^(\s*)(.*?)(\s*)$/s.exec(text)!;
      const space = (typed?: string): TypesetNode[] =>
        typed && numbered ? [leaf('words', NO_BREAK_SPACE, ' ')] : [];
      return [...space(left), ...(words ? [branch('unit', [leaf('words', words)])] : []), ...space(right)];
    });
  return { before, after };
}

function inSymbols(quantity: Quantity, name: string | undefined, context: Context): Surroundings {
  const numbered = quantity.values.length > 0;
  const { factors, rows } = arrangeQuotient(quantity.unit, numbered, context);
  const [first] = factors;
  const symbols = typesetSymbols(factors, context);
  const nodes = rows
    ? [stack('fraction', typesetSymbols(rows[0], context), typesetSymbols(rows[1], context), symbols)]
    : symbols;
  const [spokenBefore, spokenAfter] = name === undefined ? [] : withNumber(name).split('{0}');
  const before = spokenBefore ? [leaf('words', '', spokenBefore)] : [];

  const isPercent = first?.unit?.name === 'percent' && !first.operator && !rows;
  const locale = isPercent && context.settings.method === 'locale' ? localeOf(context.labels.tag) : undefined;
  // `5 /s` keeps its gap; `5/s` and `5 per second` have none.
  const isTight =
    isDivision(first?.operator) &&
    (!quantity.link || first!.operator !== quantity.unit[0]!.operator || first!.operator!.name === 'per');
  const isSpaced = locale ? locale.percentSpaced : !isTight && (!!rows || !joinsNumber(factors, context));
  const link = !numbered
    ? []
    : quantity.link === '-'
      ? [leaf('words', '-')]
      : isSpaced
        ? typesetSpace(context)
        : [];
  if (name !== undefined) for (const node of link) node.spoken = '';

  if (numbered && locale?.percentFirst && factors.length === 1) {
    const spoken = spokenAfter === undefined ? undefined : '';
    return {
      before,
      afterSign: [branch('unit', nodes, spoken), ...link],
      after: [leaf('words', '', spokenAfter)],
    };
  }
  return { before, after: [...link, branch('unit', nodes, spokenAfter)] };
}

export function typesetQuantity(
  quantity: Quantity,
  context: Context,
  options: NumeralOptions,
): TypesetNode[] {
  const numbered = quantity.values.length > 0;
  if (!quantity.unit.length) return [branch('number', typesetValues(quantity, context, options))];
  // “A 2-hour delay”.
  const plural = quantity.link === '-' ? 'one' : pluralOf(quantity, context);
  const name = nameOf(quantity.unit, plural, context);
  const spellsOut = name !== undefined && context.settings.form === 'long' && !quantity.unit[0]!.nameless;
  const { before, after, afterSign } = spellsOut
    ? inWords(name, numbered)
    : inSymbols(quantity, name, context);
  if (spellsOut && quantity.link === '-' && after.length > 1) after[0] = leaf('words', '-');
  if (!numbered) return [...before, ...after];
  const twice = quantity.unitTwice && !before.length ? after : undefined;
  const number = typesetValues(quantity, context, afterSign ? { ...options, afterSign } : options, twice);
  return [...before, branch('number', number), ...after];
}
