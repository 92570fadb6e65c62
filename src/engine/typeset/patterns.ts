// A name is a pattern in which {0} stands for the number. One that has no {0} follows the number after a space.

/** The words of a name on each side of its number. */
export interface Around {
  before: string;
  after: string;
}

export const withNumber = (name: string): string => (name.includes('{0}') ? name : `{0} ${name}`);

export const withoutNumber = (name: string): string => name.replace(/\{0\} ?/, '').trim();

export function aroundNumber(name: string): Around {
  const [before = '', after = ''] = withNumber(name).split('{0}');
  return { before, after };
}

export const fill = (pattern: string, ...values: string[]): string =>
  pattern.replace(/\{(\d)\}/g, (placeholder, index: string) => values[Number(index)] ?? placeholder);

/** The number with what leads up to it or is tied on by a no-break space, the words, and a number that ends it. */
const PARTS_OF_NAME = /^((?:.*\{0\}\s*(?=\S))?(?:[^\s{]+\xa0)?)(.*?)(\s*\{0\}|)$/s;

/** Puts the words of a name in a pattern, and leaves the number where it stands: “20 de kilowați”. */
export function attach(pattern: string, name: string): string {
  const [, before = '', words = '', after = ''] = PARTS_OF_NAME.exec(name) ?? [];
  // Inside a word, a German noun loses its capital.
  const isInsideWord = /\p{L}\{0\}/u.test(pattern);
  const joined = isInsideWord ? words.replace(/^\p{Lu}\p{Ll}/u, (letters) => letters.toLowerCase()) : words;
  return before + fill(pattern, joined) + after;
}
