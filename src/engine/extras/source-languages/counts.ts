import { isSureSymbol } from './international.js';
import {
  isNumber,
  readAs,
  readLongest,
  runsIntoNumbers,
  withdraw,
  wordsBetween,
  type Replacement,
  type Source,
} from './source.js';
import { readUnit, unitAt } from './units.js';

interface Count {
  exponent: number;
  end: number;
}

function countWordAt(source: Source, start: number): Count | undefined {
  if (source.tokens[start]?.kind !== 'word') return undefined;
  return readLongest(source, start, ({ text, folded, end }) => {
    const exponent = source.book.counts.get(folded);
    // The 千 of 千米 is a prefix.
    if (exponent === undefined || (readUnit(source, start)?.end ?? 0) >= end) return undefined;
    // The “m d” of “3000 m d’altitude” is no Md.
    if (end > start + 1 && isSureSymbol(source.tokens[start]!.text, source.book.vocabulary)) return undefined;
    // In Azerbaijani, “5 min” is five thousand only before a unit.
    const isBeforeUnit = text === text.toLowerCase() && unitAt(source, end) !== undefined;
    return isSureSymbol(text, source.book.vocabulary) && !isBeforeUnit ? undefined : { exponent, end };
  });
}

/** Words for a large count multiply: “mil millones”, 千万. */
function countAt(source: Source, start: number): Count | undefined {
  const first = countWordAt(source, start);
  const second = first && countWordAt(source, first.end);
  if (!second || second.exponent < first.exponent) return first;
  return { exponent: first.exponent + second.exponent, end: second.end };
}

/** The index after a word that links a number to its unit: the “de” of “1/4 de litro”. */
export function skipLink(source: Source, start: number): number | undefined {
  return readLongest(source, start, ({ folded, end }) =>
    source.book.isJoint('of', folded) && unitAt(source, end) ? end : undefined,
  );
}

/** The words for a large count after a number, with their link to the unit. */
export function readCount(source: Source, start: number): Replacement | undefined {
  const count = countAt(source, start);
  if (!count) return undefined;
  // Before a unit, the dot of “млн.” ends no sentence.
  const { text, spaced } = source.tokens[count.end] ?? {};
  if (text === '.' && !spaced && unitAt(source, count.end + 1)) count.end++;
  const afterLink = skipLink(source, count.end);
  // The d' of “d'hectares” cannot part from its unit.
  const end = afterLink !== undefined && source.tokens[afterLink]!.spaced ? afterLink : count.end;
  const words = wordsBetween(source, start, end);
  const next = source.tokens[end];
  if (next && isNumber(next) && !next.spaced) {
    return withdraw(source, words, {
      cause: 'stands inside a number that can be read in two ways',
      cures: ['write it in digits'],
    });
  }
  return readAs(source, words, { exponent: count.exponent });
}

/** 1万5 is 15,000 in speech, and “1 million 500” a million and a half. So a last part with no count must be long. */
const fillsLastPart = (digits: string, above: number): boolean => above <= 4 && digits.length > 1;

/** The digits of a whole number. Only in the scripts of 1億2,000万 is a comma sure to part groups. */
function digitsAt({ tokens }: Source, index: number): string | undefined {
  const text = tokens[index]?.text ?? '';
  const digits = runsIntoNumbers(tokens[index - 1]) ? text.replace(/^(\d),(\d{3})$/, '$1$2') : text;
  return /^\d+$/.test(digits) ? digits : undefined;
}

/** A whole number in parts, each with a smaller count than the one before: 1万5000, “2 millones 500 mil”. */
export function readNumberInParts(source: Source, start: number): Replacement | undefined {
  let total = 0n;
  let above = Infinity;
  let parts = 0;
  let end = start;
  for (let digits = digitsAt(source, end); digits; digits = digitsAt(source, end)) {
    const count = countAt(source, end + 1);
    const exponent = count?.exponent ?? 0;
    if (digits.length + exponent > above || (!count && !fillsLastPart(digits, above))) break;
    total += BigInt(digits) * 10n ** BigInt(exponent);
    above = exponent;
    parts++;
    end = count?.end ?? end + 1;
  }
  // Anything left over would make this only the start of a number.
  if (parts < 2 || isNumber(source.tokens[end])) return undefined;
  return readAs(source, wordsBetween(source, start, end), { kind: 'number', text: String(total) });
}
