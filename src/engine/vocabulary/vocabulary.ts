import { OPERATORS, OPERATOR_SYMBOLS, SUFFIXES, SUFFIX_KEYWORDS } from './operators.js';
import { PREFIXES, SI_PREFIXES, type Prefix } from './prefixes.js';
import { KINDS, PACKAGED, STAND_INS, SYMBOLS, UNITS } from './units.js';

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

/** What a keyword means. `symbol` is its label where no label set has one. */
export interface Entry extends Prefix {
  category: Category;
  /** The symbols of the prefixes that a unit takes. */
  prefixes?: string[];
  /** English singular and plural. */
  names?: [string, string];
  kind?: string;
  registered?: boolean;
}

/** The keywords of one role in the grammar. Later entries shadow earlier ones. */
export interface Table {
  words: Map<string, Entry>;
  symbols: Map<string, Entry[]>;
}

export interface Vocabulary {
  prefix: Table;
  /** Units, symbols and packaged units, which stand in the same places. */
  unit: Table;
  operator: Table;
  suffix: Table;
  standIns: Map<string, string>;
  /** Matches the keywords that are more than one run of letters, such as `metric ton` and `cmH2O`. */
  phrases: RegExp;
}

export const tableOf = (vocabulary: Omit<Vocabulary, 'phrases'>, category: Category): Table =>
  vocabulary[category === 'symbol' || category === 'packaged' ? 'unit' : category];

/** The form under which a word is filed: one case, one spelling, no separators. */
export const fold = (word: string): string =>
  word
    .toLowerCase()
    .replace(/[ ._-]/g, '')
    .replace(/(met|lit)re/, '$1er')
    .replace(/gramme/, 'gram')
    .replace(/^deka/, 'deca');

/** A run of anything but spaces, digits, and the signs that the grammar gives a meaning. */
export const LETTERS = /[^\s\d!"%-/:-@[-`{-~°±·×²³¹¼-¾‰‱…⁰-₎⅐-⅞√∓-≳]+/u.source;
const PLAIN_WORD = new RegExp(`^(?:${LETTERS}|.)$`, 'u');

const pairs = (list = ''): [string, string][] =>
  (list.match(/[^\s,]+/g) ?? []).map((item) => {
    const [keyword = '', name] = item.split('=');
    return [keyword, name || keyword];
  });

export function createVocabulary(registrations: readonly Registration[]): Vocabulary {
  const table = (): Table => ({ words: new Map(), symbols: new Map() });
  const vocabulary = {
    prefix: table(),
    unit: table(),
    operator: table(),
    suffix: table(),
    standIns: new Map(pairs(STAND_INS)),
  };
  const entries: Entry[] = [];
  const phrases: string[] = [];

  const addWord = (entry: Entry, word: string): void => {
    tableOf(vocabulary, entry.category).words.set(fold(word), entry);
    if (!PLAIN_WORD.test(word)) phrases.push(word);
  };
  const addSymbol = (entry: Entry, symbol: string, shadows?: boolean): void => {
    const { symbols } = tableOf(vocabulary, entry.category);
    const others = symbols.get(symbol) ?? [];
    symbols.set(symbol, shadows ? [entry, ...others] : [...others, entry]);
    if (!PLAIN_WORD.test(symbol)) phrases.push(symbol);
  };
  const add = (entry: Entry, words = [entry.name]): Entry => {
    entries.push(entry);
    for (const word of words) addWord(entry, word);
    return entry;
  };

  const addUnits = (category: Category, list: string, prefixes = ''): void => {
    for (const line of list.split(', ')) {
      const [pattern = '', symbolList = '', keywords] = line.split(': ');
      const spelled = pattern.replace('=', '');
      const inflect = (ending: string): string => spelled.replace(/\((?:(\w+)\|)?(\w*)\)/, ending);
      const names: [string, string] = [inflect('$1'), spelled.includes('(') ? inflect('$2') : spelled + 's'];
      const name = fold(names[0].replace(/^degree | of\b/g, ''));
      const symbols = symbolList.split(' ');
      const words = keywords?.split(';').flatMap((word) => [word, word + 's']) ?? [];
      const kind = Object.entries(KINDS).find(([, members]) => members.split(' ').includes(name))?.[0];
      const entry = add(
        { category, name, symbol: symbols[0]!, names, kind, prefixes: prefixes.match(/\S+/g) ?? [] },
        spelled === pattern ? [...names, ...words] : words,
      );
      for (const symbol of symbols) addSymbol(entry, symbol);
    }
  };

  const register = ({ category, keywords, symbols }: Registration): void => {
    const entryNamed = (typed: string): Entry => {
      const name = typed.toLowerCase();
      const prefixes = category === 'unit' ? SI_PREFIXES.split(' ') : [];
      return (
        entries.find((entry) => entry.name === name && entry.category === category) ??
        add({ category, name, symbol: typed, prefixes, registered: true }, [])
      );
    };
    for (const [word, name] of pairs(keywords)) {
      const entry = entryNamed(name);
      if (!tableOf(vocabulary, category).words.has(fold(word + 's'))) addWord(entry, word + 's');
      addWord(entry, word);
      // The page's own word must win over a built-in symbol that is spelled the same.
      tableOf(vocabulary, category).symbols.delete(word);
    }
    for (const [symbol, name] of pairs(symbols)) addSymbol(entryNamed(name), symbol, true);
  };

  for (const prefix of PREFIXES) {
    const entry = add({ ...prefix, category: 'prefix' });
    addSymbol(entry, prefix.symbol);
    if (prefix.name === 'micro') addSymbol(entry, 'u');
  }
  addUnits('symbol', SYMBOLS);
  for (const [prefixes, list] of Object.entries(UNITS)) addUnits('unit', list, prefixes);
  addUnits('packaged', PACKAGED);
  for (const [name, symbol] of Object.entries(OPERATORS)) add({ category: 'operator', name, symbol });
  for (const [name, symbol] of Object.entries(SUFFIXES)) add({ category: 'suffix', name, symbol });
  register({ category: 'operator', symbols: OPERATOR_SYMBOLS });
  register({ category: 'suffix', keywords: SUFFIX_KEYWORDS });
  registrations.forEach(register);

  const alternatives = phrases
    .sort((a, b) => b.length - a.length)
    .map((phrase) =>
      phrase
        .replace(/[$()*+./?[-^{-}]/g, '\\$&')
        .replace(/[\s-]/g, '[ ._-]{0,2}')
        .replace(/meter/, 'met(?:er|re)'),
    );
  return { ...vocabulary, phrases: new RegExp(`(?:${alternatives.join('|')})(?!\\p{L})`, 'iuy') };
}
