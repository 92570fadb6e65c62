import { dimensionOf, type Entry, type TwoMeanings } from './vocabulary/index.js';

/** A stretch of the source. */
export interface Span {
  start: number;
  end: number;
}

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
  /** What it is due to: the `stat` of `± 0.2 (stat)`. */
  label?: string;
}

/** What may stand around one value or several: brackets, and an exponent that all inside share. */
export interface Enclosure {
  bracketed?: boolean;
  exponent?: string;
}

/** What joins a value or a quantity to the one before. */
export type Joint =
  | 'range'
  /** Between the sides of a size: `3.5 × 2.8 mm`. */
  | 'by'
  /** After a count, which has no unit: `2 × 600 mg`. */
  | 'times'
  /** Between three or more numbers in a row of dashes: `4-3-2-1 min`. */
  | 'chain'
  /** The space in `1 1/2` and `5 ft 11 in`. */
  | 'mixed'
  /** The same, set with a hyphen: `1-1/2`, `5′-6″`. */
  | '-'
  /** In a fraction, and between alternatives: `120/80 mmHg`, `185 g/6½ oz`. */
  | '/'
  | ':'
  /** Before a tolerance that has a unit of its own: `100 Ω ± 5%`. */
  | '±'
  | ListJoint;
export type ListJoint = ',' | ';' | 'and' | 'or' | ', and' | ', or';

export interface Imaginary {
  /** With the sign that joins it to the real part. */
  numeral: Numeral;
  letter: 'i' | 'j';
  /** `j25`, not `25j`. */
  letterFirst: boolean;
}

/** A word for a power of ten, which stands as typed: million, млн. */
export interface LargeCount {
  word: string;
  exponent: number;
}

export interface Value extends Enclosure {
  joint?: Joint;
  comparator?: string;
  numeral: Numeral;
  uncertainties: Uncertainty[];
  /** The second part of a complex number. */
  imaginary?: Imaginary;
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
  /** A word of the source's language that has no international symbol, and so stays: Zoll. */
  word?: string;
  /** A currency sign or code as typed, in place of a unit. */
  currency?: string;
  /** What the unit measures, as typed: the CO₂ of `kg CO₂/kWh`. */
  substance?: string;
  /** The symbol has two meanings, so it is never spelled out. */
  nameless?: boolean;
  twoMeanings?: TwoMeanings;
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
  /** It multiplies every value. */
  largeCount?: LargeCount;
  /** A Δ stands before it. */
  isDifference?: boolean;
  /** The first factor is a currency that stands before the number: `$5/kg`. */
  currencyFirst?: boolean;
  /** The unit as typed, where a hyphen makes an adjective of the quantity: `14-ounce`. */
  adjective?: string;
  /** Where it stands in the source. A quantity that a setting made has no place. */
  span?: Span;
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

/** The dimension of a unit that can be part of a mixed quantity, as in `5 ft 11 in`. */
export function kindOf(unit?: Entry): string | undefined {
  const dimension = unit && dimensionOf(unit);
  return ['length', 'length^3', 'time', 'mass', 'angle'].find((everyday) => everyday === dimension);
}

/** Whether two units measure the same kind of thing. */
export const areKin = (a?: Entry, b?: Entry): boolean =>
  !!a && !!b && (kindOf(a) ?? a.name) === (kindOf(b) ?? b.name);
