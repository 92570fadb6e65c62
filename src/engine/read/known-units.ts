/*
 * Pages repeat their units. Once the words after a number or a range have been read with no doubt, they are not read
 * again: the grammar and the doubts then see only the numbers. Nothing here reads anything itself. Without this, the
 * engine takes twice the time on the benchmark's quantities.
 */
import { Caches } from '../support/memoize.js';
import { findFactor, isQuantity, type Factor, type Phrase, type Quantity } from '../quantity/model.js';
import { Cursor, type Input } from './cursor.js';
import { findNumberDoubts } from './doubts/index.js';
import { examine, type Examination } from './examine.js';
import { readValues } from './grammar/values.js';
import { dependsOnNumber } from './meanings/by-quantity.js';

/** A source as the numbers that open it, and the text after them. */
interface Opening {
  numbers: Quantity;
  rest: string;
}

/** By context, since settings can settle what a symbol means. */
const units = new Caches<Factor[]>();

/** Other joints can take their meaning from the unit: `2 × 600 mg`, `9:30 pm`. */
const isValueOrRange = ({ values }: Quantity): boolean =>
  values.length <= 2 &&
  values.every(({ joint = 'range', numeral }) => joint === 'range' && !numeral.currency);

/** Nothing where the unit cannot be remembered. In a source's own language, its words may change with the number. */
function openingOf(input: Input): Opening | undefined {
  if (input.isUnitOnly || input.context.sourceLanguage) return undefined;
  const cursor = new Cursor(input);
  const numbers = readValues(cursor);
  if (!numbers || !isValueOrRange(numbers) || cursor.atEnd || !cursor.peek().spaced) return undefined;
  return { numbers, rest: input.source.slice(cursor.peek().start) };
}

const withoutSpans = (unit: Factor[]): Factor[] =>
  unit.map((factor) => ({ ...factor, span: undefined, group: factor.group && withoutSpans(factor.group) }));

/** Keeps the unit of a phrase that raised no doubt, if that is all the rest of its opening. */
function rememberUnit({ rest }: Opening, phrase: Phrase, { context }: Input): void {
  const [quantity] = phrase;
  if (phrase.length > 1 || !isQuantity(quantity) || quantity.largeCount) return;
  const varies = (factor: Factor): boolean => factor.count !== undefined || dependsOnNumber(factor, context);
  if (!findFactor(quantity.unit, varies)) units.set(context, rest, withoutSpans(quantity.unit));
}

/** The whole quantity, if its unit has been remembered. Its factors are shared. */
function recallQuantity({ numbers, rest }: Opening, { context, tokens }: Input): Quantity | undefined {
  const unit = units.get(context, rest);
  if (!unit) return undefined;
  numbers.unit = unit;
  numbers.apart = true;
  numbers.span = { start: tokens[0]!.start, end: tokens.at(-1)!.end };
  return numbers;
}

export function examineUnlessKnown(input: Input): Examination {
  const opening = openingOf(input);
  const known = opening && recallQuantity(opening, input);
  if (known) return { phrase: [known], found: findNumberDoubts({ part: known, input }) };
  const examination = examine(input);
  if (opening && examination.found.length === 0) rememberUnit(opening, examination.phrase, input);
  return examination;
}
