import type { Entry } from './vocabulary/vocabulary.js';

/** One number as typed, in decimal digits. */
export interface Numeral {
  /** `-`, `+`, `±`, `∓`, or `/` for a blank as wide as a sign; doubled when raised. */
  sign: string;
  /** Placeholders that stand before the sign. */
  lead?: string;
  /** Digits and `_` blanks, with `,` for each group mark. */
  whole: string;
  /** `.` for a decimal mark, `:` for a blank one. */
  point: string;
  /** Like `whole`. */
  fraction: string;
  /** The marks that the author used. */
  groupMark?: string;
  decimalMark?: string;
  /** An ellipsis or a vulgar fraction. */
  tail?: string;
  /** The power of ten. Without digits before it, it stands alone: 10⁹. */
  exponent?: string;
  /** The power of the number itself: 2¹⁰. */
  power?: string;
  /** Text that could mean two things, to be shown as it stands. */
  verbatim?: string;
}

export interface Uncertainty {
  /** The whole uncertainty, or the first of an asymmetric pair. */
  size: Numeral;
  /** The second of an asymmetric pair. Both then carry signs. */
  other?: Numeral;
  /** In brackets, in units of the value's last digit unless it has a decimal mark. */
  compact?: boolean;
  /** In percent of the value. */
  relative?: boolean;
}

/** What may stand around one value or several: brackets, and an exponent that all inside share. */
export interface Enclosure {
  bracketed?: boolean;
  exponent?: string;
}

/** What joins a value or a quantity to the one before. `mixed` is the space in `1 1/2` and `5 ft 11 in`. */
export type Joint = 'range' | 'by' | 'mixed' | '-' | '/' | ':' | '±' | ListJoint;
export type ListJoint = ',' | ';' | 'and' | 'or' | ', and' | ', or';

export interface Value extends Enclosure {
  joint?: Joint;
  comparator?: string;
  numeral: Numeral;
  uncertainties: Uncertainty[];
}

/** One element of a unit: a named unit, a bracketed group, or a literal. */
export interface Factor {
  /** The operator before it. Absent for the first factor and for one that simply follows. */
  operator?: Entry;
  /** The 100 of `L/100 km`. */
  count?: Numeral;
  root?: boolean;
  prefix?: Entry;
  unit?: Entry;
  /** The unit's symbol as typed; absent for a word. */
  symbol?: string;
  /** The symbol has two meanings, so it is never spelled out. */
  nameless?: boolean;
  group?: Factor[];
  /** An unknown word, or the 1 of `1/s`. */
  literal?: string;
  qualifier?: string;
  /** A signed integer, decimal or fraction. */
  power?: string;
  /** The power word that gave the power. */
  suffix?: Entry;
  /** The compass point after an angle, with its space. */
  bearing?: string;
}

/** Values that share a unit. Either list may be empty. */
export interface Quantity extends Enclosure {
  /** The author put a space before it. */
  spaced?: boolean;
  joint?: Joint;
  values: Value[];
  unit: Factor[];
  /** The author put a space between number and unit. */
  apart?: boolean;
}

/** Punctuation and unknown words, as typed. */
export interface Prose {
  spaced?: boolean;
  prose: string;
}

export type Phrase = (Quantity | Prose)[];

export const isQuantity = (part?: Quantity | Prose): part is Quantity => !!part && !(part as Prose).prose;

export const isDivision = (operator?: Entry): boolean =>
  operator?.name === 'solidus' || operator?.name === 'per';

export const numeralOf = (whole: string, sign = ''): Numeral => ({ sign, whole, point: '', fraction: '' });

export const numeralsOf = ({ numeral, uncertainties }: Value): Numeral[] => [
  numeral,
  ...uncertainties.flatMap(({ size, other }) => (other ? [size, other] : size)),
];

/** Whether two units measure the same kind of thing. */
export const areKin = (a?: Entry, b?: Entry): boolean =>
  !!a && !!b && (a.kind ?? a.name) === (b.kind ?? b.name);
