import type { Factor } from '../quantity.js';
import type { Entry, Vocabulary } from '../vocabulary/index.js';

const powerOfTen = (prefix?: Entry): number => (prefix?.base === 10 ? prefix.exponent! : NaN);

/** The first unit under each prefix that it could have, by the power of ten that this takes out of the number. */
export function prefixChoices(first: Factor, vocabulary: Vocabulary): Map<number, Factor> {
  const { unit, prefix, power = 1, symbol = unit?.symbol } = first;
  const choices = new Map<number, Factor>();
  // Of the symbols with two meanings, only the S of kS/s takes prefixes in both.
  const isFixed = first.operator ?? first.root ?? (first.twoMeanings && symbol !== 'S');
  for (const letter of isFixed ? [] : ['', ...(unit?.prefixes ?? [])]) {
    const exponent = letter ? powerOfTen(vocabulary.findKeyword(letter, 'prefix')) : 0;
    // From m² to km² is 10⁶.
    const taken = (exponent - (prefix ? powerOfTen(prefix) : 0)) * +power;
    // The new symbol must mean the same unit: 5e9 y is not 5 Gy.
    const match = vocabulary.findUnit(letter + symbol!);
    if (
      exponent % 3 === 0 &&
      Number.isInteger(taken) &&
      match &&
      match.unit === unit &&
      !match.twoMeanings?.keepsSymbol
    ) {
      choices.set(taken, { ...first, prefix: match.prefix });
    }
  }
  return choices;
}
