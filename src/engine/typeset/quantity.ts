import type { Context } from '../context.js';
import { localeOf, type Locale } from '../support/locale.js';
import { isDivision, type Factor, type Quantity } from '../quantity/model.js';
import { typesetPower } from './numeral.js';
import type { Around } from './patterns.js';
import { pluralOf } from './plural.js';
import { bracketOpeningCount, type Arrangement } from './quotient.js';
import { stopAt } from './stops.js';
import { typesetSpace, typesetSymbols, wordUnderPower } from './symbols.js';
import { branch, gap, impliedTimes, leaf, unbroken, type TypesetNode } from './tree.js';
import { typesetUnit } from './unit.js';
import { typesetValues } from './values.js';

/** Whether a unit starts with a sign such as ° or %, which joins the number. */
export function joinsNumber([first]: Factor[]): boolean {
  if (!first || first.prefix || wordUnderPower(first) || /^\p{L}/u.test(first.word?.text ?? '')) return false;
  return (
    first.unit?.category === 'symbol' ||
    first.symbol === '′' ||
    first.symbol === '″' ||
    first.currency === '¢'
  );
}

/** The words on one side of the number, which they keep to with a no-break space. */
const typesetWords = (words: string): TypesetNode[] =>
  words
    .split(/(^\s+|\s+$)/)
    .map((piece) =>
      piece.trim() ? branch('unit', [leaf('words', piece)]) : leaf('words', unbroken(piece), piece),
    );

/** The unit of `14-ounce` keeps to its hyphen. */
const unitStop = ({ adjective }: Quantity, context: Context): TypesetNode[] =>
  adjective ? [] : stopAt('unit', context);

function typesetSpelledOut(quantity: Quantity, { before, after }: Around, context: Context): TypesetNode[] {
  if (quantity.values.length === 0) return typesetWords((before + after).trim());
  const number = branch('number', typesetValues(quantity, [], context));
  const words = quantity.adjective ? after.replace(/^ /, '-') : after;
  const following = typesetWords(words);
  const first = following.findIndex(({ kind }) => kind === 'unit');
  if (first >= 0) following.splice(first, 0, ...unitStop(quantity, context));
  return [...typesetWords(before), number, ...following];
}

/** The text of a unit that is not turned into symbols: an adjective's, or one in the source's own words. */
function typedUnitOf({ unit, adjective }: Quantity): string | undefined {
  const isWord = (factor: Factor): boolean => factor.unit !== undefined && factor.symbol === undefined;
  return adjective !== undefined && unit.some(isWord) ? adjective : unit[0]?.word?.text;
}

function typesetTyped(typed: string, [first]: Factor[], context: Context): TypesetNode[] {
  return (first!.word?.pieces ?? [{ text: typed }]).flatMap(({ text, power }) => [
    leaf('words', unbroken(text)),
    ...(power ? [typesetPower(power, context)] : []),
  ]);
}

/** The conventions for a percent sign, where `method` asks for those of the language. */
function percentLocaleOf({ factors, rows }: Arrangement, { settings, labels }: Context): Locale | undefined {
  const isPercent = settings.method === 'locale' && factors[0]?.unit?.name === 'percent' && !rows;
  return isPercent ? localeOf(labels.tag) : undefined;
}

const PERCENT_SIGNS = ['percent', 'permille', 'permyriad'];

/** Whether a percent sign or the like stands apart from its number, where a setting says. */
function isPercentSpaced(arrangement: Arrangement, context: Context): boolean | undefined {
  const { percent } = context.settings;
  const [{ unit, operator, word }] = arrangement.factors as [Factor];
  const isSign = PERCENT_SIGNS.includes(unit?.name ?? '') && !operator && !word && !arrangement.rows;
  return percent && isSign ? percent === 'spaced' : percentLocaleOf(arrangement, context)?.percentSpaced;
}

/** What stands between the numbers and the unit. */
function typesetGap(quantity: Quantity, arrangement: Arrangement, context: Context): TypesetNode[] {
  const { unit, apart, adjective } = quantity;
  const { factors, rows } = arrangement;
  const first = factors[0]!;
  if (adjective) return [leaf('words', '-', ' ')];
  if (first.literal?.kind === 'multiple' && first.literal.text.length === 1) return [];
  // The whole unit stood before the number, or is in a script that needs no space: 大さじ2, 3年.
  if (first.word?.text === '' || (!apart && /^\p{Lo}/u.test(first.word?.text ?? ''))) return [];
  // Without a gap, 5 1/s would be 51/s.
  if (first.literal?.text && !first.operator)
    return context.settings.space === 'none' ? [gap('space')] : typesetSpace(context);
  if (quantity.staysSolid) return [];
  // `5 /s` keeps its gap; `5/s` and `5 per second` have none.
  const isApart = isDivision(first.operator)
    ? apart && (unit[0]!.operator?.name === 'solidus' || unit[0]!.word !== undefined)
    : rows !== undefined || !joinsNumber(factors);
  return (isPercentSpaced(arrangement, context) ?? isApart) ? typesetSpace(context) : [];
}

/** A name is heard in place of the symbols and the gap. */
function silenced(nodes: TypesetNode[], name?: Around): TypesetNode[] {
  if (name) for (const node of nodes) node.spoken = '';
  return nodes;
}

function typesetPrice(quantity: Quantity, name: Around | undefined, context: Context): TypesetNode[] {
  const [first, ...rest] = quantity.unit;
  const text = first!.currency!;
  const sign = branch('unit', [leaf('symbol', text)], name && '');
  const currency = /\p{L}$/u.test(text) ? [sign, ...silenced([gap()], name)] : [sign];
  const number = branch('number', typesetValues(quantity, currency, context));
  const lead = leaf('words', '', name?.before);
  if (rest.length === 0) return [lead, number, leaf('words', '', name?.after)];
  const typed = first!.word?.text;
  const isApart = typed === undefined ? !rest[0]!.operator : quantity.apart;
  const space = isApart ? silenced(typesetSpace(context), name) : [];
  const drawn =
    typed === undefined
      ? typesetSymbols(bracketOpeningCount(rest), context)
      : typesetTyped(typed, quantity.unit, context);
  return [lead, number, ...space, branch('unit', drawn, name?.after)];
}

export function typesetQuantity(quantity: Quantity, context: Context): TypesetNode[] {
  const { unit, values } = quantity;
  const first = unit[0];
  if (!first) return [branch('number', typesetValues(quantity, [], context))];

  const plural = quantity.adjective && context.labels.english ? 'one' : pluralOf(quantity, context);
  const { arrangement, nodes, name } = typesetUnit(unit, plural, values.length > 0, context);
  if (name && context.settings.form === 'long' && !first.isLetters) {
    return typesetSpelledOut(quantity, name, context);
  }
  if (quantity.currencyFirst && first.currency) return typesetPrice(quantity, name, context);

  const typed = typedUnitOf(quantity);
  const drawn = typed === undefined ? nodes : typesetTyped(typed, unit, context);
  const leadingWords = typed === undefined ? '' : (quantity.leadingWords ?? '');
  const lead = leaf('words', unbroken(leadingWords), name?.before);
  if (values.length === 0) return [lead, branch('unit', drawn, name?.after)];

  const digits = typesetValues(quantity, [], context);
  const space = silenced(typesetGap(quantity, arrangement, context), name);
  if (percentLocaleOf(arrangement, context)?.percentFirst && unit.length === 1) {
    const afterSign = values[0]!.numeral.sign ? 1 : 0;
    digits.splice(afterSign, 0, branch('unit', drawn, name && ''), ...space);
    return [lead, branch('number', digits), leaf('words', '', name?.after)];
  }
  const times = isDivision(arrangement.factors[0]!.operator) ? [] : [impliedTimes()];
  return [
    lead,
    branch('number', digits),
    ...times,
    ...space,
    ...unitStop(quantity, context),
    branch('unit', drawn, name?.after),
  ];
}
