/*
 * How conversion, source languages and TeX join the engine. Each extra fills some of these hooks, and the core calls
 * those that it is given. It imports no extra, so that a program pays only for what it asks for.
 */
import type { Context } from './context.js';
import type { Labels, PageSets } from './language/labels.js';
import type { Factor, Phrase } from './quantity/model.js';
import type { Purpose } from './read/cursor.js';
import type { Evidence, Question } from './read/meanings/question.js';
import type { UnitReader } from './read/unit-reader.js';
import type { ReaderSystem, ValidSettings } from './settings/declarations.js';
import type { Diagnostic } from './support/diagnostic.js';
import type { Token } from './tokens/tokenize.js';
import type { Ambiguity, Vocabulary } from './vocabulary/index.js';

/** What a source was read as. */
export interface Reading {
  phrase: Phrase;
  diagnostics: Diagnostic[];
  /** Settings may round and rewrite it. */
  isRewritable: boolean;
  /** Its values are beyond doubt, and so may be converted and computed with. */
  isSure: boolean;
  /** What it is converted and shown in, where the source brings settings of its own. */
  context?: Context;
}

/** What a page's subject says about its symbols. */
export interface SubjectMeanings {
  /** The words for what each symbol means here. */
  means?: Readonly<Record<string, string>>;
  /** It does not vouch for a symbol after a positive number below this. */
  sureFrom?: Readonly<Record<string, number>>;
  /** Any other symbol of the SI means what the SI says. */
  followsSI?: boolean;
  /** The unit that gives another its size here, by their internal names. */
  sizes?: Readonly<Record<string, string>>;
}

export interface Subjects {
  /** By the values of the setting `subject`. */
  named: Readonly<Record<string, SubjectMeanings>>;
  /** A symbol that is otherwise sure may still mean what a subject takes it for: the nm of a chart. */
  ambiguityOf(factor: Factor, symbol: string): Ambiguity | undefined;
  /** What the page's subject says. */
  meaningOf: Evidence;
  /** For a message: `everyday or medicine for fahrenheit, or science for farad`. It is empty if none would. */
  thatSettle(question: Question): string;
}

/** What a `<units-rule>` says: some words, and what they bring to a quantity that they stand beside. */
export interface Rule {
  words: readonly string[];
  settings: ValidSettings;
  /** The quantity is not marked. */
  skip: boolean;
}

/** What `system="reader"` stands for. */
export interface Reader {
  system: ReaderSystem;
  /** It need not be that of the system: the Bahamas are metric, and have their weather in Fahrenheit. */
  scale?: 'celsius' | 'fahrenheit';
}

/** Converts as the settings of one context ask. */
export interface Converter {
  /** Whether a unit can be converted to the `to` of the element itself, if it has one. */
  fitsTarget?: (unit: Factor[]) => boolean;
  /** The diagnostics include those of the reading. */
  convert(source: string, reading: Reading): Pick<Reading, 'phrase' | 'diagnostics'>;
}

/** Replaces a language's words by tokens that the English grammar reads. */
export type Translate = (tokens: Token[], isProse?: boolean) => Token[];

export interface Extras {
  /** The core has them too. Only its `typesetDigits` goes without, so that a bundler can leave out every unit. */
  units?: UnitReader;

  subjects?: Subjects;
  /** Nothing where no setting asks for a conversion. */
  converterFor?: (context: Context) => Converter | undefined;
  /** The first value in a unit, or as typed if that is empty. It is NaN where it is not sure or does not fit. */
  firstValueOf?: (reading: Reading, unit: string, context: Context) => number;

  /** Reads a source in TeX, in place of the grammar. */
  readTeX?: (source: string, context: Context, purpose: Purpose) => Reading;

  /** For a normalized tag that is not English. `labels` are those that its quantities are shown with. */
  translatorFor?: (tag: string, pageSets: PageSets, labels: Labels, vocabulary: Vocabulary) => Translate;
  /** The tag of a loaded pack under which an unknown word would be read. */
  languageThatKnows?: (word: string, context: Context) => string | undefined;
}
