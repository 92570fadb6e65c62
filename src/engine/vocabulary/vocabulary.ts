import { memoize } from '../support/memoize.js';
import { BUILT_IN } from './built-in.js';
import { findUnit } from './find-unit.js';
import { fold } from './keywords.js';
import type { Category, Entry, NamedUnit } from './records.js';
import { PageKeywords, type Registration } from './registration.js';

type Index = 'byWord' | 'bySymbol';

/** The built-in keywords, under those that a page adds. */
class LayeredVocabulary {
  readonly #page: PageKeywords;

  /** The unit, with its prefix, that the whole of a text names. The result is shared: copy it to change it. */
  readonly findUnit: (text: string) => NamedUnit | undefined = memoize((text) => findUnit(text, this));

  constructor(registrations: readonly Registration[]) {
    this.#page = new PageKeywords(registrations);
  }

  /** The entry of a category that a symbol or word stands for. */
  findKeyword(text: string, category: Category): Entry | undefined {
    const fits = (entry: Entry): boolean => entry.category === category;
    return this.meaningsOfSymbol(text).find(fits) ?? this.meaningsOfWord(text).find(fits);
  }

  meaningsOfSymbol(symbol: string): readonly Entry[] {
    return this.#meanings('bySymbol', symbol);
  }

  meaningsOfWord(word: string): readonly Entry[] {
    return this.#meanings('byWord', fold(word));
  }

  /** Whether the page itself says that a symbol stands for an entry. */
  registers(symbol: string, entry: Entry): boolean {
    return this.#page.bySymbol.get(symbol)?.includes(entry) ?? false;
  }

  /** Every word, then every symbol, once for each of its meanings. */
  listKeywords(): { keyword: string; entry: Entry; isSymbol: boolean }[] {
    return (['byWord', 'bySymbol'] as const).flatMap((index) => {
      const keywords = new Set([...BUILT_IN[index].keys(), ...this.#page[index].keys()]);
      return [...keywords].flatMap((keyword) =>
        this.#meanings(index, keyword).map((entry) => ({ keyword, entry, isSymbol: index === 'bySymbol' })),
      );
    });
  }

  /** The likeliest first: the page's latest, then the built-in ones. */
  #meanings(index: Index, keyword: string): readonly Entry[] {
    const { hiddenSymbols, copies } = this.#page;
    const own = this.#page[index].get(keyword) ?? [];
    const isHidden = index === 'bySymbol' && hiddenSymbols.has(keyword);
    const builtIn = isHidden ? [] : (BUILT_IN[index].get(keyword) ?? []);
    if (own.length === 0 && copies.size === 0) return builtIn;
    return [...[...own].reverse(), ...builtIn.map((entry) => copies.get(entry) ?? entry)];
  }
}

/** Its public members alone, so that `NO_VOCABULARY` is one too. */
export type Vocabulary = Pick<LayeredVocabulary, keyof LayeredVocabulary>;

const vocabularyOf = memoize((key) => new LayeredVocabulary(JSON.parse(key) as Registration[]));

/** Equal registrations give the same object. */
export const vocabularyFor = (registrations: readonly Registration[]): Vocabulary =>
  vocabularyOf(JSON.stringify(registrations));
