// Words that stand before the number and belong to its unit: 時速120キロメートル, 摂氏30度, yüzde 50.
import type { Factor } from '../../quantity/model.js';
import type { Token } from '../../tokens/tokenize.js';
import { readCount, readNumberInParts } from './counts.js';
import { readJoint, skipNumber } from './joints.js';
import { divide } from './keys.js';
import { findDivisor, findNameAround, findWholeLead } from './names.js';
import {
  isNumber,
  longestOf,
  merge,
  readAs,
  readLongest,
  runsIntoNumbers,
  wordsBetween,
  type Replacement,
  type Source,
  type Words,
} from './source.js';
import { toFactors, unitAt } from './units.js';

const POWERS = new Map(Object.entries({ '²': '2', '³': '3', 2: '2', 3: '3' }));

/** One number, or several with their joints, translated. */
function readNumbers(source: Source, start: number): Replacement | undefined {
  const tokens: Token[] = [];
  let end = start;
  for (let stop = skipNumber(source, end); stop !== undefined; stop = skipNumber(source, end)) {
    while (end < stop) {
      const replacement = readNumberInParts(source, end) ?? readCount(source, end);
      tokens.push(...(replacement?.tokens ?? [source.tokens[end]!]));
      end = replacement?.end ?? end + 1;
    }
    const joint = readJoint(source, end, []);
    if (!joint || joint.tokens[0]!.text === 'per') break;
    tokens.push(...joint.tokens);
    end = joint.end;
  }
  return end === start ? undefined : { tokens, end };
}

/** The unit after the numbers, divided by the one that leads them. */
function readDividend(source: Source, start: number, divisor: Factor[]): Replacement | undefined {
  const dividend = unitAt(source, start);
  if (!dividend) return undefined;
  let { unit, end } = dividend;
  // The grammar would give a power that follows to the divisor.
  const next = source.tokens[end];
  if (next && !next.spaced && (isNumber(next) || next.kind === 'raised' || next.text === '^')) {
    const isDigit = isNumber(next) && runsIntoNumbers(source.tokens[end - 1]);
    const power = isDigit ? undefined : POWERS.get(next.text);
    if (!power || unit.length > 1 || unit[0]!.power) return undefined;
    unit = [{ ...unit[0], power }];
    end++;
  }
  const whole = divide(unit, divisor, source.book.vocabulary);
  return readAs(source, wordsBetween(source, start, end), { unit: whole });
}

function isFactorAt(source: Source, index: number): boolean {
  const hasSign = ['·', '*', '-', '.'].includes(source.tokens[index]?.text ?? '');
  const start = hasSign ? index + 1 : index;
  return unitAt(source, start) !== undefined && readJoint(source, start, []) === undefined;
}

/** The words after the numbers that complete a leading name or divisor, as one token with the whole unit. */
function readRest(source: Source, lead: Words, start: number): Replacement | undefined {
  const around = readLongest(source, start, (words) => {
    const unit = findNameAround(lead.folded, words.folded, source.book);
    return unit && readAs(source, words, { unit: toFactors(source, unit, words.text) });
  });
  const divisor = findDivisor(lead.folded, true, source.book);
  const divided = divisor && readDividend(source, start, toFactors(source, divisor, lead.text));
  const rest = longestOf(around, divided);
  // The grammar would put a further factor under the divisor.
  return rest && !isFactorAt(source, rest.end) ? rest : undefined;
}

/** One lead serves both ends of “摂氏20度から30度”. */
function readFurtherEnd(source: Source, lead: Words, start: number): Replacement | undefined {
  const token = source.tokens[start];
  const isDash = token?.text === '-' || token?.text === '~';
  const joint = isDash ? { tokens: [token], end: start + 1 } : readJoint(source, start, []);
  if (!joint) return undefined;
  const numbers = readNumbers(source, joint.end);
  if (!numbers) return undefined;
  const rest = readRest(source, lead, numbers.end);
  if (!rest) return undefined;
  return { tokens: [...joint.tokens, ...numbers.tokens, ...rest.tokens], end: rest.end };
}

/** Leading words with their numbers and the rest of their unit; nothing unless all of the pattern is there. */
export function readLead(source: Source, start: number): Replacement | undefined {
  return readLongest(source, start, (lead) => {
    const numbers = readNumbers(source, lead.end);
    if (!numbers) return undefined;
    const rest = readRest(source, lead, numbers.end);
    if (rest) {
      const further = readFurtherEnd(source, lead, rest.end);
      const tokens = [merge(source, lead, { leads: true }), ...numbers.tokens, ...rest.tokens];
      return { tokens: [...tokens, ...(further?.tokens ?? [])], end: (further ?? rest).end };
    }
    const unit = findWholeLead(lead.folded, source.book);
    if (!unit) return undefined;
    // Where a language writes %50, that is its symbol.
    const stays = lead.text === '%' && source.isShownAsWritten;
    const factors = stays ? [{ ...unit[0], word: { text: lead.text } }] : toFactors(source, unit, lead.text);
    const first = merge(source, lead, { leads: true, unit: factors });
    return { tokens: [first, ...numbers.tokens], end: numbers.end };
  });
}
