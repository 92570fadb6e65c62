/** Where the number stands in a name. */
export const NUMBER = '{0}';

/**
 * The form under which a name is filed: in one case, and without accents, spaces or hyphens. Of its dots it keeps
 * only a final one, which may as well end the sentence. A macron stays: the Latvian stundā is “per stunda”.
 */
export const foldName = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u0303\u0305-\u036f\p{Cf}\p{Pd}\s]|\.(?=\s*\S)/gu, '')
    .replace(/[‘’]/g, "'");

/** A symbol keeps its case, and its spaces: “м с” is not “мс”. */
export const foldSymbol = (symbol: string): string => symbol.normalize().replace(/\. ?(?=.)/g, ' ');
