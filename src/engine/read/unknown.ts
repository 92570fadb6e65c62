import type { Scanner } from './scanner.js';

/**
 * Text that would read as a unit but more likely is not: 4k7 and 1m8 for decimals, prefixes alone (100n, 10K ohm),
 * formulas and elements (mg N/L), L × W × H, the normal cubic meter, a.m., 1st.
 */
export const PITFALL =
  /(?<=\d)([pnuµkKMRVA]\d+|\p{L}[5-9]|[nu]$|(?<=1)st)(?![\p{L}\d]|[.,]\d)|[KMG] (Ω|Hz|B)$|K [oO]hm|(?<=\p{L} )[NH][2₂]|(?<=g )[NPC]\b|(?<!\d ?)[LWH] ?[x×]|Nm\^?[3³]|([a-z]\.){2}(?!\p{L})|(?<![\d ])[nv]_|n (?=\p{L}$)/uy;

// A word ends at a space, at an operator before a letter, and before closing punctuation.
const UNKNOWN = /\S(\([^\s()]*\)|(?![.,;:!?]*([ )\]]|$)|(?<!<)[/·*]\p{L})\S)*/uy;

/** Valid symbols that differ from a short word only in case, or by a plural s. */
function suggest({ vocabulary }: Scanner, word: string): string[] {
  if (vocabulary.findUnit(word)) return [];
  let spellings = [''];
  for (const letter of word) {
    spellings = spellings.flatMap((start) => [start + letter.toUpperCase(), start + letter.toLowerCase()]);
  }
  const symbols = [...spellings, word.replace(/s$/, '')].flatMap((text) => {
    const factor = vocabulary.findUnit(text);
    return factor ? (factor.prefix?.symbol ?? '') + (factor.symbol ?? factor.unit!.symbol) : [];
  });
  return [...new Set(symbols)];
}

/** Takes one word that nothing else could read, reports it, and returns it as typed. */
export function readUnknown(scanner: Scanner): string {
  const start = scanner.position;
  const suggestions = suggest(scanner, scanner.peek(/[a-z]{1,4}(?!\p{L})/iuy)?.[0] ?? '');
  const isPitfall = scanner.peek(PITFALL);
  scanner.eat(UNKNOWN);
  const message = scanner.digitsOnly
    ? 'is not a number: use <unit-text> for units'
    : isPitfall
      ? 'could mean two things: write a decimal with its mark, a prefix with its unit, a power with ^, and other text outside'
      : suggestions[0]
        ? `is not a known unit: perhaps ${suggestions.join(' or ')}`
        : 'is not a known unit: check it, move it outside, or add it with <units-register>';
  return scanner.report(isPitfall ? 'ambiguous-unit' : 'unknown-word', message, start);
}
