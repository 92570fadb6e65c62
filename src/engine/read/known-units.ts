/*
 * Pages repeat their units. Once the words after a lone number have been read with no doubt, they are not read again:
 * the grammar and the doubts then see only the number. Nothing here reads anything itself.
 */
import type { Context } from '../context.js';
import { Caches } from '../memoize.js';
import { findFactor, isQuantity, type Factor, type Numeral, type Phrase } from '../quantity.js';
import { Cursor, inputOf } from './cursor.js';
import { readNumeral } from './grammar/numeral.js';
import { dependsOnNumber } from './meanings/two-meanings.js';
import type { Site } from './site.js';
import { tokenize } from './tokens.js';

/** By vocabulary. A source's own language is never cached, as its words may change with the number. */
const units = new Caches<Factor[]>();

/** What follows the first space. A number with no exponent would have taken the `e3` of `5e1 e3` for its own. */
const keyOf = (source: string, space: number, { exponent, power }: Numeral): string =>
  (exponent === undefined && power === undefined ? '' : '^') + source.slice(space);

const withoutSpans = (unit: Factor[]): Factor[] =>
  unit.map((factor) => ({ ...factor, span: undefined, group: factor.group && withoutSpans(factor.group) }));

/** Keeps the unit of a phrase that raised no doubt, if that is one number, a space and a unit. */
export function rememberUnit(source: string, phrase: Phrase, context: Context): void {
  const quantity = phrase[0];
  if (context.sourceLanguage || phrase.length !== 1 || !isQuantity(quantity) || quantity.values.length !== 1)
    return;
  const { numeral, uncertainties, imaginary } = quantity.values[0]!;
  const space = source.indexOf(' ');
  if (numeral.span?.start !== 0 || numeral.span.end !== space || numeral.currency) return;
  if (quantity.largeCount || uncertainties.length > 0 || imaginary || quantity.unit.length === 0) return;
  const varies = (factor: Factor): boolean =>
    factor.count !== undefined || dependsOnNumber(factor, context.vocabulary);
  if (!findFactor(quantity.unit, varies))
    units.set(context.vocabulary, keyOf(source, space, numeral), withoutSpans(quantity.unit));
}

/** The quantity of a source that is one number and a unit that has been remembered. Its factors are shared. */
export function recallQuantity(source: string, context: Context): Site | undefined {
  const space = source.indexOf(' ');
  if (space < 1 || context.sourceLanguage) return undefined;
  const input = inputOf(source, tokenize(source.slice(0, space)), context, false);
  const cursor = new Cursor(input);
  const numeral = readNumeral(cursor);
  if (!numeral || !cursor.atEnd || numeral.currency) return undefined;
  const unit = units.get(context.vocabulary, keyOf(source, space, numeral));
  const span = { start: 0, end: source.trimEnd().length };
  return unit && { part: { values: [{ numeral, uncertainties: [] }], unit, apart: true, span }, input };
}
