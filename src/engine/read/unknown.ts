import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { findPitfall } from './pitfalls.js';
import type { Scanner } from './scanner.js';
import { lookUp, resolveWord } from './word.js';

const MAX_SYMBOL_LENGTH = 8;

/** Valid symbols that differ from a word in case or by a plural s, or else two that it runs together. */
function suggest(vocabulary: Vocabulary, word: string): string[] {
  if (word.length > MAX_SYMBOL_LENGTH) return [];
  const isSymbol = (text: string): boolean =>
    !vocabulary.standIns.has(text) && !!resolveWord(vocabulary, text)?.symbol;
  const spell = (text: string): string[] => {
    const lower = text.toLowerCase();
    const found = [...vocabulary.unit.symbols.keys()].flatMap((symbol) => {
      if (!lower.endsWith(symbol.toLowerCase())) return [];
      const head = lower.slice(0, -symbol.length);
      return [head.replace(/^./, (letter) => letter.toUpperCase()) + symbol, head + symbol];
    });
    return [...new Set(found)].filter((symbol) => symbol !== word && isSymbol(symbol));
  };
  const respelled = [
    ...spell(word),
    ...(word.length > 2 && word.endsWith('s') ? spell(word.slice(0, -1)) : []),
  ];
  if (respelled.length) return respelled;
  return [3, 2, 1]
    .map((split) => [word.slice(0, split), word.slice(split)])
    .filter((halves) => word.length < 5 && halves.every(isSymbol))
    .map((halves) => halves.join(' '))
    .slice(0, 1);
}

function advise({ vocabulary, digitsOnly }: Scanner, text: string): string {
  if (digitsOnly) return 'is not part of a number: use <unit-text> for a quantity';
  const word = /^\p{L}+/u.exec(text)?.[0] ?? '';
  if (word.length > 1 && lookUp(vocabulary.prefix, text)) return 'is only a prefix: add its unit';
  const suggestions = word && !resolveWord(vocabulary, word) ? suggest(vocabulary, word) : [];
  return suggestions.length
    ? `is not a known unit: did you mean ${suggestions.join(' or ')}?`
    : 'is not understood: check it, move it out of the element, or add it with <units-register>';
}

// A word ends at a space, at an operator before a letter, and before closing punctuation.
const UNKNOWN = /\S(?:\([^\s()]*\)|(?![.,;:!?]*(?:[ )\]]|$)|(?<!<)[/·*]\p{L})\S)*/uy;

/** Takes one word that nothing else could read, reports it, and returns it as typed. */
export function readUnknown(scanner: Scanner): string {
  const start = scanner.position;
  const pitfall = scanner.digitsOnly ? undefined : findPitfall(scanner);
  const text = scanner.take(UNKNOWN)![0];
  scanner.report(pitfall ? 'ambiguous-unit' : 'unknown-word', pitfall ?? advise(scanner, text), start);
  return scanner.typed(start);
}
