// The words for large counts, from CLDR's compact numbers.
import { compactPatternsOf, tidy } from './cldr.mjs';

/** `{ word, exponent, width }` for each pattern in which words follow the digits. */
export function countsOf(tag) {
  return ['long', 'short'].flatMap((width) =>
    Object.entries(compactPatternsOf(tag, width)).flatMap(([key, pattern]) => {
      const [, zeros, word] = /^(0+) ?([^0;]+)$/.exec(tidy(pattern).replaceAll("'", '')) ?? [];
      // The pattern of 100000 is “000 thousand”: its zeros are not the word's.
      return word ? { word, exponent: key.indexOf('-') - zeros.length, width } : [];
    }),
  );
}
