import type { Vocabulary } from './vocabulary.js';

/** For a program that typesets only digits, and so does not load the units. */
export const NO_VOCABULARY: Vocabulary = {
  findUnit: () => undefined,
  findKeyword: () => undefined,
  meaningsOfSymbol: () => [],
  meaningsOfWord: () => [],
  registers: () => false,
  listKeywords: () => [],
};
