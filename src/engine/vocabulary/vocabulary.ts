import { OPERATORS, SUFFIXES } from './operators.js';
import { PREFIXES, SI_PREFIXES } from './prefixes.js';
import { KINDS, PACKAGED, SYMBOLS, UNITS } from './units.js';

export const CATEGORIES = ['prefix', 'unit', 'operator', 'suffix', 'symbol', 'packaged'] as const;
export type Category = (typeof CATEGORIES)[number];

/** Extra vocabulary. Both lists hold `keyword` or `keyword=name` items, separated by spaces or commas. */
export interface Registration {
  category: Category;
  /** Words, matched in any case. */
  keywords?: string;
  /** Symbols, matched exactly. */
  symbols?: string;
}

/** What a keyword means. */
export interface Entry {
  category: Category;
  name: string;
  /** Its label where no label set has one. */
  symbol: string;
  /** The symbols of the prefixes that a unit takes. */
  prefixes: string[];
  /** English singular and plural. */
  names?: string[];
  kind?: string;
  registered?: boolean;
}

/** What each keyword can mean, the likeliest first. */
export interface Vocabulary {
  byWord: Map<string, Entry[]>;
  bySymbol: Map<string, Entry[]>;
}

/** The form under which a word is filed: one case, one spelling, one kind of separator. */
export const fold = (word: string): string =>
  word
    .toLowerCase()
    .replace(/[ ._-]+/g, ' ')
    .replace(/(met|lit|diopt)re/, '$1er')
    .replace(/^(deg(rees?)?|°)( (?=.))?/, '°');

/** The entry of a category that a symbol or word stands for. */
export const lookUp = (
  { byWord, bySymbol }: Vocabulary,
  keyword: string,
  category: Category,
): Entry | undefined =>
  [...(bySymbol.get(keyword) ?? []), ...(byWord.get(fold(keyword)) ?? [])].find(
    (entry) => entry.category === category,
  );

export function createVocabulary(registrations: readonly Registration[]): Vocabulary {
  const vocabulary: Vocabulary = { byWord: new Map(), bySymbol: new Map() };
  const entries: Entry[] = [];
  let shadows = false;

  const file = (index: Map<string, Entry[]>, keyword: string, entry: Entry): void => {
    const others = index.get(keyword) ?? [];
    index.set(keyword, shadows ? [entry, ...others] : [...others, entry]);
  };
  const fileWord = (word: string, entry: Entry): void => {
    const folded = fold(word);
    for (const form of new Set([folded, folded.replace(/ /g, '')])) file(vocabulary.byWord, form, entry);
  };

  const addList = (category: Category, list: string, prefixes = ''): void => {
    for (const line of list.split(',')) {
      const [pattern = '', symbolList, keywords] = line.split(':');
      const spelled = pattern.replace('=', '');
      const names = ['$1', '$2'].map((ending) => spelled.replace(/\((?:(\w+)\|)?(\w*)\)/, ending));
      if (names[0] === spelled) names[1] += 's';
      const name = names[0]!.toLowerCase().replace(/^degree | of\b|[ -]/g, '');
      // A colon cannot stand in the list itself.
      const symbols = (symbolList || spelled).replace(';', ':').split(' ');
      const kind = Object.entries(KINDS).find(([, members]) => members.split(' ').includes(name))?.[0];
      const isNamed = symbolList !== undefined;
      const entry = {
        category,
        name,
        symbol: symbols[0]!,
        prefixes: prefixes.split(' '),
        names: isNamed ? names : undefined,
        kind,
      };
      entries.push(entry);
      for (const word of isNamed && spelled === pattern ? names : []) fileWord(word, entry);
      for (const word of keywords?.split(';') ?? [])
        for (const ending of ['', 's']) fileWord(word + ending, entry);
      // The micron's symbol is read as the micrometer that it is.
      for (const symbol of name === 'micron' ? [] : symbols) file(vocabulary.bySymbol, symbol, entry);
    }
  };

  addList('symbol', SYMBOLS);
  for (const [prefixes, list] of Object.entries(UNITS)) addList('unit', list, prefixes);
  addList('packaged', PACKAGED);
  addList('prefix', PREFIXES);
  addList('operator', OPERATORS);
  addList('suffix', SUFFIXES);

  shadows = true;
  for (const { category, keywords, symbols } of registrations) {
    [keywords, symbols].forEach((list, isSymbol) => {
      for (const item of list?.match(/[^\s,]+/g) ?? []) {
        const [keyword = '', symbol = keyword] = item.split('=');
        const name = symbol.toLowerCase();
        let entry = entries.find((known) => known.name === name && known.category === category);
        const prefixes = category === 'unit' ? SI_PREFIXES.split(' ') : [''];
        const names = [name, name.replace(/[^sxz]$/, '$&s')];
        if (!entry) entries.push((entry = { category, name, symbol, prefixes, names, registered: true }));

        if (isSymbol) file(vocabulary.bySymbol, keyword, entry);
        else {
          // The page's own word wins over a built-in symbol that is spelled the same.
          vocabulary.bySymbol.delete(keyword);
          for (const ending of ['', 's']) fileWord(keyword + ending, entry);
        }
      }
    });
  }
  return vocabulary;
}
