/** Words or phrases, in any case. A `*` stands for any letters, and a `#` for a number. */
export type List = readonly string[];

/** What a language's words say about the quantities among them. A table may leave out any list. */
export interface Lists {
  // The small words.
  /** Prepositions, conjunctions and auxiliaries: what follows a quantity without being a noun that it counts. */
  links: List;
  articles: List;
  /** Between an amount and what it is an amount of. */
  of: List;
  /** Between the ends of a range. */
  to: List;
  and: List;
  or: List;
  /** Before a number that is rough: “about”. */
  hedges: List;
  /** Other words before a number that leave it what it is: “at least”, “a mere”. */
  bounds: List;
  /** The same after a quantity: “or more”. */
  boundsAfter: List;

  // Amounts.
  /** Between the amounts of a sum. */
  plus: List;
  /** After a unit, half as much again: “and a half”. */
  andAHalf: List;
  /** After a unit, other words that alter its amount: “and a quarter”, “minus 2”. */
  rests: List;
  /** Between a number and its unit: “2 scant cups”. */
  fillers: List;
  /** In a table's header, between what is measured and its unit: “Weight in kg”. */
  givenIn: List;
  /** The labels of the sides of a size: “W”. */
  sides: List;
  /** Before a number that is not the whole amount: “two point five”, “5 statt 10 km”. */
  ties: List;
  /** Before two numbers that share a unit: “between 5 and 10 km”. */
  pairs: List;
  /** After a size that would otherwise be laps: “20 x 100 m field”. */
  surfaces: List;
  /** What a count stands before, with the size of each: “1-14 oz can”. */
  containers: List;

  // What only looks like a quantity.
  /** Before a number that names something: “table”, “May”. */
  labels: List;
  /** Before a year. */
  dates: List;
  /** Things whose names are a number and a letter: “seats 14C and 14F”. */
  seats: List;
  streets: List;
  /** What a number with a letter counts or names: “50 K followers”, “a 10 K race”. */
  counted: List;
  /** They show that pounds are money. */
  money: List;
  /** They show that a quantity is a weight. */
  weights: List;
  /** They show that it is a length: “high”, “depth”. */
  lengths: List;
  /** They show that it is a temperature. */
  heat: List;
  /** They show that inches are a pressure. */
  pressures: List;
  /** They show that 5′10″ is a time. */
  paces: List;
  /** Other things that are measured: “force”, “capacity”. */
  measured: List;
  /** In a script without spaces, what may follow a unit of one letter. */
  unitEndings: List;

  // Spellings of units, exactly as they are typed.
  /** Symbols of English that another language uses too, beyond those that all share: “oz”. */
  borrowed: List;
  /** A unit only beside words of length or weight: “in”. */
  homonyms: List;
  /** A unit only where no word follows but a link: “bar”. */
  nouns: List;
  /** No unit after a space: “us”. */
  notUnits: List;
  /** Set solid, as often a million: “m”. */
  millions: List;

  // An amount that is given twice.
  /** Between the two: “that is”. */
  sameAs: List;
  /** What stands among an oven's temperatures: “fan”, “gas”. */
  ovens: List;

  // Temperatures.
  /** Before a number, its sign. */
  minus: List;
  /** After a quantity, its sign. */
  belowZero: List;
  /** Before a margin: “give or take”. */
  margins: List;
  /** Straight before a change: “another”. */
  changeBefore: List;
  /** Straight after a change: “apart”. */
  changeAfter: List;
  /** Straight before a reading, though they end like words of change: “followed by”. */
  readingBefore: List;
  /** Straight after a reading, though they start like words of change: “below the surface”. */
  readingAfter: List;
  comparatives: List;
  /** “More” and “less”, which show a change only where no noun or adverb follows. */
  more: List;
  than: List;
  /** Before a place on the scale: “at”. */
  places: List;
  /** “Above” and “below”. */
  beyond: List;
  /** What a change is counted from: “normal”. */
  baselines: List;
  /** After a small change, how often it comes: “per”, “a decade”. */
  rates: List;
  /** Nouns that are nothing but a change or an error: “difference”. */
  differences: List;
  /** Nouns of change that are verbs too: “drop”. */
  changes: List;
  /** Adjectives before either: “global”. */
  kinds: List;
  /** What a reading describes: “40 °C days”. */
  described: List;
  /** Between a noun and its amount: “of”, “has reached”. */
  amountsTo: List;
  auxiliaries: List;
  /** Verbs of change that a number may follow at once: “rose”. */
  verbs: List;
  /** Verbs that name what they change: “reduce the heat”. */
  adjusts: List;
  /** Verbs that take a change only after `by`: “beat”. */
  passes: List;
  /** Verbs that lead to a reading, however small: “fell to”. */
  cools: List;
  /** Before the reading that a change starts from. */
  from: List;
  /** Before the amount of a change. */
  by: List;
  /** The same, but with no verb of change it may be “about”. */
  byOrAbout: List;
  /** After a verb, before a change or before the reading that it started from. */
  byOrFrom: List;
  /** Bounds that may as well say where a change ends: “up to”. */
  asFarAs: List;
  /** Before a margin, or before a range of readings. */
  within: List;
  /** Verbs that set a bound to a change: “limit”. */
  limits: List;
  /** After a change that is aimed at: “target”. */
  goals: List;
  /** Words of climate news, where a few degrees are seldom a reading. */
  climate: List;
}

export interface Table extends Partial<Lists> {
  /** Numbers in words, with their digits. */
  numbers?: Readonly<Record<string, string>>;
  /** Words that multiply the number before them: “hundred”. */
  multipliers?: Readonly<Record<string, number>>;
}
