import type { Rational } from '../arithmetic/rational.js';

export const CATEGORIES = ['prefix', 'unit', 'operator', 'suffix', 'symbol', 'packaged'] as const;
export type Category = (typeof CATEGORIES)[number];

/** Tells apart quantities that share a dimension but are never converted into each other. */
export type Kind =
  | 'energy'
  | 'torque'
  | 'frequency'
  | 'activity'
  | 'absorbed dose'
  | 'dose equivalent'
  | 'apparent power'
  | 'reactive power';

/** The size of a unit. One with none of `equals`, `dimension`, `regional`, `arbitrary` and `logarithmic` has no sure size. */
export interface Definition {
  /** A product of decimals and internal names, with `^` for powers. All that follows a `/` divides. */
  equals?: string;
  /** The base dimension that it measures. An `equals` beside it is a plain number of base units. */
  dimension?: string;
  /** How many of its degrees the zero of a temperature scale lies above absolute zero. */
  offset?: string;
  /** Its size differs by country. */
  regional?: boolean;
  /** The digit after the point counts these parts of it: 14.2 hands are 14 hands and 2 inches. */
  partsAfterPoint?: number;
  /** Its length depends on the calendar, so `equals` is only a mean. */
  varies?: boolean;
  /** It is fixed by a procedure, or counts things, and so is a dimension of its own. */
  arbitrary?: boolean;
  logarithmic?: boolean;
  /** A multiple of one unit has the kind of that unit. */
  kind?: Kind;
  /** Absent where everyone writes the same unit. */
  system?: 'metric' | 'us' | 'imperial';
}

/** The exponent of each base dimension. None is zero. */
export type Dimension = Readonly<Record<string, number>>;

/** What follows from a unit's definition. */
export interface Measure {
  dimension: Dimension;
  /** Its size in base units, which are the SI's with the radian and the bit. A regional unit has none. */
  factor?: Rational;
  /** On a temperature scale, kelvins are (value + offset) × factor. */
  offset?: Rational;
  kind?: Kind;
  /** The factor is a mean, as of a month. */
  varies?: boolean;
  logarithmic?: boolean;
}

/** The ways to write something. */
export interface Spellings {
  /** The English singular. An abbreviation that is said as it is written has none. */
  name?: string;
  /** Where it is not the name with an s. */
  plural?: string;
  /** Matched exactly, and shown as typed. Without any, the name is the symbol. */
  symbols?: readonly string[];
  /** Informal symbols: matched exactly and shown as typed, but never under a prefix. */
  abbreviations?: readonly string[];
  /** What a word is shown as, where that is not the first symbol. */
  label?: string;
  /** What a word in the plural is shown as, where that differs. */
  pluralLabel?: string;
  /** It has no symbol that readers know, so its words are shown as they are typed. */
  staysWord?: boolean;
  /** Keywords besides the name: matched in any case, with or without an s, and shown as the label. */
  words?: readonly string[];
  /** The name is no keyword, because it is read word by word: “miles per hour”. */
  composed?: boolean;
  /**
   * What can be nothing else after a number in running text, and so is found there: every spelling, or those listed.
   * A symbol is listed with its prefix. The plural stands for all the unit's words.
   */
  prose?: true | readonly string[];
}

export interface UnitRecord extends Spellings, Definition {
  /**
   * A `symbol` joins its number with no gap. A `packaged` unit takes no prefix, not even a spelled-out one;
   * a record with neither a name nor prefixes is packaged unless it says otherwise.
   */
  category?: 'unit' | 'symbol' | 'packaged';
  /** The prefix symbols that it takes. */
  prefixes?: readonly string[];
}

/** What a prefix multiplies by, or the power that a power word raises to. */
export interface Scale {
  base?: 2 | 10;
  exponent?: number;
}

export interface KeywordRecord extends Spellings, Scale {
  name: string;
}

/** What a keyword means. */
export interface Entry
  extends Definition, Scale, Pick<Spellings, 'abbreviations' | 'pluralLabel' | 'staysWord' | 'prose'> {
  category: Category;
  /** The internal name, under which label sets and packs know it. */
  name: string;
  /** Its label where no label set has one. */
  symbol: string;
  /** The symbols of the prefixes that a unit takes. */
  prefixes: readonly string[];
  /** In English. An abbreviation that is said as it is written has none. */
  names?: { one: string; other: string };
  registered?: boolean;
  /** What its built-in definition comes to. */
  measure?: () => Measure | undefined;
  /** The `equals` of its registration, as the page wrote it. It wins over a built-in definition. */
  pageDefinition?: string;
}

/** All that a symbol may mean. `read/meanings/` settles which it is. */
export interface Ambiguity {
  /** The words to type instead. */
  meanings: readonly string[];
  /**
   * Where the rest of its quantity leaves it open. Elsewhere it means what the vocabulary reads it as.
   * - `alone`: with no second in its unit;
   * - `solid`: set solid to its number, as in 10K;
   * - `everyday`: after a number with no exponent and at most two decimals;
   * - `spoonful`: after a whole number, a half or a fraction, up to `upTo`;
   * - `clock`: after a number that could be a time of day;
   * - `never`: only a target or a subject gives it another meaning.
   */
  when: 'never' | 'always' | 'alone' | 'solid' | 'everyday' | 'spoonful' | 'clock';
  upTo?: number;
  /** From this number on it is open wherever it stands alone. */
  alsoFrom?: number;
  /** The meaning that its neighbours show. */
  likeliest?: string;
  /** It is not spelled out even where `form` asks for that. */
  keepsSymbol?: boolean;
  /** It is set solid where it was typed so, like all that are open when `solid`. */
  staysSolid?: boolean;
  /** A new prefix suits all its meanings. */
  takesPrefixes?: boolean;
}

/** A unit with its prefix, as it was typed. */
export interface NamedUnit {
  prefix?: Entry;
  unit: Entry;
  /** The unit's symbol to show, where a symbol was typed. */
  symbol?: string;
  ambiguity?: Ambiguity;
}
