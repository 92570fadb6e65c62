/** The words that rules need in one language. Case and hyphens do not count. */
export interface ThingWords {
  /** By the `name` of a subject's rule. */
  things: Readonly<Record<string, readonly string[]>>;
  /** Any word or phrase of a rule may have one of these, as for a plural. */
  endings: readonly string[];
  /** They end a clause. */
  conjunctions: readonly string[];
  /** They end the name of what is measured: the “in” of “8 oz tuna in water”. */
  prepositions: readonly string[];
  /** The indefinite ones, which open the name of another thing. */
  articles: readonly string[];
  /** They may stand around the name of what is measured, and do not make it something else. */
  descriptions: readonly string[];
}

export const NO_WORDS: ThingWords = {
  things: {},
  endings: [],
  conjunctions: [],
  prepositions: [],
  articles: [],
  descriptions: [],
};
