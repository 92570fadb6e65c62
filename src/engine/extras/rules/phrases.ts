// Finds the words and phrases of rules in a text.

/** Scripts that put no spaces between words. Each of their characters counts as a word. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}`;
const WORD = new RegExp(
  String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}])+|\p{N}+(?:[.,/⁄]\p{N}+)*|[\n,.;:!?|•()[\]—]`,
  'gu',
);

/** The words, numbers and punctuation of a text, in lower case. Hyphens, apostrophes and signs only divide them. */
export const wordsIn = (text: string): string[] =>
  text.normalize('NFKC').toLowerCase().replaceAll('×', 'x').match(WORD) ?? [];

/** Where the phrase of some owner stands in a list of words. */
export interface Match<Owner> {
  owner: Owner;
  start: number;
  end: number;
}

/** Gives every match in some words. Those that start at one word keep the order of their owners. */
export type Finder<Owner> = (words: readonly string[]) => Match<Owner>[];

export function createFinder<Owner>(
  owners: readonly Owner[],
  phrasesOf: (owner: Owner) => readonly string[],
  endings: readonly string[],
): Finder<Owner> {
  const byFirstWord = new Map<string, { owner: Owner; phrase: string[] }[]>();
  for (const owner of owners) {
    for (const text of phrasesOf(owner)) {
      for (const ending of ['', ...endings]) {
        const phrase = wordsIn(text + ending);
        const [first = ''] = phrase;
        byFirstWord.set(first, [...(byFirstWord.get(first) ?? []), { owner, phrase }]);
      }
    }
  }
  return (words) =>
    words.flatMap((first, start) =>
      (byFirstWord.get(first) ?? [])
        .filter(({ phrase }) => phrase.every((word, index) => words[start + index] === word))
        .map(({ owner, phrase }) => ({ owner, start, end: start + phrase.length })),
    );
}
