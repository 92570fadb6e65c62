import { ENTRIES } from './built-in.js';
import { Keywords } from './keywords.js';
import { SI } from './prefixes.js';
import type { Category, Entry } from './records.js';

/** Extra vocabulary. Both lists hold `keyword` or `keyword=name` items, separated by spaces or commas. */
export interface Registration {
  category: Category;
  /** Words, matched in any case. */
  keywords?: string;
  /** Symbols, matched exactly. */
  symbols?: string;
  /** The size of the unit, as a quantity: `201.168 m`. */
  equals?: string;
}

function itemsOf(list = ''): { keyword: string; target: string }[] {
  return (list.match(/[^\s,]+/g) ?? []).map((item) => {
    const [keyword = '', target = keyword] = item.split('=');
    return { keyword, target };
  });
}

function newEntry(category: Category, label: string): Entry {
  const name = label.toLowerCase();
  const names = { one: name, other: /[sxz]$/.test(name) ? name : name + 's' };
  return { category, name, symbol: label, prefixes: category === 'unit' ? SI : [], names, registered: true };
}

/** The keywords that a page adds. */
export class PageKeywords extends Keywords {
  /** Spellings that are the page's words, and so no longer built-in symbols. */
  readonly hiddenSymbols = new Set<string>();
  /** The page's copy of each built-in entry that it names, so that a definition holds for this page alone. */
  readonly copies = new Map<Entry, Entry>();
  readonly #entries = new Map<string, Entry>();

  constructor(registrations: readonly Registration[]) {
    super();
    for (const registration of registrations) this.#register(registration);
  }

  #register({ category, keywords, symbols, equals }: Registration): void {
    for (const { keyword, target } of itemsOf(keywords)) {
      this.hiddenSymbols.add(keyword);
      this.bySymbol.delete(keyword);
      this.addWordAndPlural(keyword, this.#entryFor(category, target, equals));
    }
    for (const { keyword, target } of itemsOf(symbols)) {
      this.addSymbol(keyword, this.#entryFor(category, target, equals));
    }
  }

  #entryFor(category: Category, target: string, equals?: string): Entry {
    const name = target.toLowerCase();
    const key = `${category} ${name}`;
    let entry = this.#entries.get(key);
    if (!entry) {
      const builtIn = ENTRIES.find((known) => known.name === name && known.category === category);
      // A word with no symbol becomes the page's own unit, with the page's label and every prefix.
      const isOwn = !builtIn || builtIn.staysWord;
      entry = isOwn ? { ...builtIn, staysWord: false, ...newEntry(category, target) } : { ...builtIn };
      if (builtIn) this.copies.set(builtIn, entry);
      this.#entries.set(key, entry);
    }
    if (equals) entry.pageDefinition = equals;
    return entry;
  }
}
