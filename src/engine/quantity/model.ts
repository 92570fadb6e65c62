import type { Explanation } from '../support/diagnostic.js';
import type { Ambiguity, Entry } from '../vocabulary/index.js';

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
  /** The zeros that end a whole number are significant. */
  keepsZeros?: boolean;
  /** Text that could mean two things, to be shown as it stands. */
  verbatim?: string;
  /** A currency that was typed before its digits. */
  currency?: string;
  span?: Span;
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
  /** Between amounts that a recipe adds up: `1 cup + 2 tbsp`. */
  | '+'
  /** Before a tolerance that has a unit of its own: `100 Ω ± 5%`. */
  | '±'
  /** Before the interval around an estimate, whose bracket closes after its second end: `1.2 (0.8–1.9) mg/L`. */
  | '('
  | '['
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
  /** No space was typed before it: `$5M`, `5万`. */
  solid?: boolean;
}

/** The one comparator that follows its number: `50+`. */
export const OR_MORE = '+';

export interface Value extends Enclosure {
  joint?: Joint;
  /** The joint as an adjective hyphenates it: `2- to 3-inch`, `9-by-13-inch`. */
  hyphenatedJoint?: string;
  /** Under `form="typed"`: the words of the joint before it, with their spaces. Empty where that is a sign. */
  jointWords?: string;
  comparator?: string;
  numeral: Numeral;
  uncertainties: Uncertainty[];
  /** The second part of a complex number. */
  imaginary?: Imaginary;
}

/** Its `cause` is the rest of a sentence that starts with the quoted symbol. */
export interface OpenQuestion extends Explanation {
  /** The factor under each of its meanings that is a unit. */
  answers: Factor[];
}

export interface WordPiece {
  text: string;
  power?: string;
}

/**
 * Words that stay as typed: Zoll, which has no international symbol, or any under `form="typed"`. The words around them
 * stay too, so once a unit is read, its first factor holds them all.
 */
export interface TypedWords {
  text: string;
  /** Under `form="typed"`: the same, parted at each power that is to be raised. */
  pieces?: WordPiece[];
}

/** Text in the place of a unit's name: the 1 of `1/s`, or an annotation such as `{cells}`. */
export interface Literal {
  text: string;
  /** A word that the vocabulary lacks; or the times sign of `40×` or `12,000 × g`, with what follows it. */
  kind?: 'unknown' | 'multiple';
}

/** What a unit measures, as typed: the CO₂ of `kg CO₂/kWh`. */
export interface Substance {
  text: string;
  /** No space was typed before it: `gCO₂`. */
  isSolid?: boolean;
}

/** What a factor is: a named unit, a currency, a group or a literal. */
interface Name {
  prefix?: Entry;
  unit?: Entry;
  /** The unit's symbol as typed; absent for a word. */
  symbol?: string;
  word?: TypedWords;
  /** A currency sign or code as typed. */
  currency?: string;
  group?: Factor[];
  literal?: Literal;
}

/** What stands before and after a name. */
interface Modifiers {
  /** Absent for the first factor and for one that simply follows. */
  operator?: Entry;
  /** The 100 of `L/100 km`. */
  count?: Numeral;
  root?: boolean;
  /** A signed integer, decimal or fraction. */
  power?: string;
  /** The power word that gave the power. */
  suffix?: Entry;
  qualifier?: string;
  substance?: Substance;
  /** The compass point after an angle, with its space. */
  bearing?: string;
}

/** What a symbol means where it stands. Only `read/meanings/` settles this. */
interface Meaning {
  /** All that the symbol may mean: the question that the other fields answer. */
  ambiguity?: Ambiguity;
  /** The symbol as typed, where evidence has made it another unit than it spells: the `mb` that is a millibar. */
  shownAs?: string;
  /** No name is sure enough to be spoken, translated or spelled out. */
  isLetters?: boolean;
  /** The unit that gives its size, where that is not the one that names it: the US cup of `2 cups`. */
  meant?: Entry;
  /** What no evidence has settled. It has no sure size, and is not converted. */
  open?: OpenQuestion;
}

/** Where and how a factor was typed. */
interface Typing {
  span?: Span;
  /** The power stands on the line, with no caret: `m2`. */
  hasBarePower?: boolean;
  /** An asterisk after a solidus stands before it, so it may divide or multiply: the kg of `m/s2*kg`. */
  mayMultiply?: boolean;
  /** It has the dot of an abbreviation. */
  hasDot?: boolean;
  /** It goes without saying, and is not shown: the minutes of `5:30/km`. */
  isUnsaid?: boolean;
  /** The group is one name, and has no brackets. */
  isOneName?: boolean;
}

/** One element of a unit. */
export interface Factor extends Name, Modifiers, Meaning, Typing {}

/** Values that share a unit. Either list may be empty. */
export interface Quantity extends Enclosure {
  /** The author put a space before it. */
  spaced?: boolean;
  joint?: Joint;
  /** What a `mixed` joint was typed as: the “and” of `7 minutes and 20 seconds`. */
  listJoint?: ListJoint;
  values: Value[];
  unit: Factor[];
  /** The author put a space between number and unit. */
  apart?: boolean;
  /** A gap would choose among the meanings of its symbol: `10K` may be anything, but `10 K` is kelvins. */
  staysSolid?: boolean;
  /** It multiplies every value. */
  largeCount?: LargeCount;
  /** A Δ stands before it. */
  isDifference?: boolean;
  /** The first factor is a currency that stands before the number: `$5/kg`. */
  currencyFirst?: boolean;
  /** The unit as typed, where a hyphen makes an adjective of the quantity: `14-ounce`. */
  adjective?: string;
  /** The words of a unit that stay as typed before the number: the 時速 of 時速60マイル. */
  leadingWords?: string;
  /** Conversion has made it. */
  isResult?: boolean;
  /** Where it stands in the source. A quantity that a setting made has no place. */
  span?: Span;
}

export type ProseKind =
  | 'punctuation'
  | 'word'
  /** The name of a scale, before its number: the pH of `pH 7.4`. */
  | 'scale'
  /** What an adjective measures: the `-old` of `5-year-old`. */
  | 'ending'
  /** A dash that is neither a range's nor a minus. */
  | 'dash'
  /** A unit that stands among words. */
  | 'stray-unit'
  /** A bracket that is never closed, with all that follows. */
  | 'unclosed'
  /** What a doubt has taken out of a quantity. */
  | 'withdrawn';

/** Text that stands as typed. That which a setting adds has no kind. */
export interface Prose {
  spaced?: boolean;
  prose: string;
  kind?: ProseKind;
  /** It is a bracket around what conversion has made. */
  isResult?: boolean;
  span?: Span;
}

export type Phrase = (Quantity | Prose)[];

export const isQuantity = (part?: Quantity | Prose): part is Quantity =>
  part !== undefined && 'values' in part;

export const isDivision = (operator?: Entry): boolean =>
  operator?.name === 'solidus' || operator?.name === 'per';

export const numeralOf = (whole: string, sign = ''): Numeral => ({ sign, whole, point: '', fraction: '' });

export function numeralsOf({ numeral, uncertainties, imaginary }: Value): Numeral[] {
  const numerals = [numeral];
  for (const { size, other } of uncertainties) numerals.push(size, ...(other ? [other] : []));
  return imaginary ? [...numerals, imaginary.numeral] : numerals;
}

/** So many units of the last digit of `value`: the 5 of 1.234(5) is 0.005. */
export function inLastPlace(digits: string, value: Numeral): Numeral {
  const places = value.fraction.replace(/\D/g, '').length;
  const padded = digits.replace(/^0+/, '').padStart(places + 1, '0');
  const mark = padded.length - places;
  const { decimalMark } = value;
  const fraction = padded.slice(mark);
  return { sign: '', whole: padded.slice(0, mark), point: places > 0 ? '.' : '', fraction, decimalMark };
}

export const negate = (power: string): string => (power.startsWith('-') ? power.slice(1) : `-${power}`);

export const isNegative = ({ power }: Factor): boolean => power?.startsWith('-') ?? false;

/** The factors of a unit, with those inside its brackets in their place. */
export const factorsIn = (unit: Factor[]): Factor[] =>
  unit.some(({ group }) => group)
    ? unit.flatMap((factor) => (factor.group ? factorsIn(factor.group) : factor))
    : unit;

/** A copy of a unit with each of its factors changed, inside brackets too. */
export const mapFactors = (unit: Factor[], change: (factor: Factor) => Factor): Factor[] =>
  unit.map((factor) =>
    factor.group ? { ...factor, group: mapFactors(factor.group, change) } : change(factor),
  );

/** The first factor that fits, at any depth. A bracketed group counts as one too. */
export function findFactor(unit: Factor[], fits: (factor: Factor) => boolean): Factor | undefined {
  for (const factor of unit) {
    const found = fits(factor) ? factor : factor.group && findFactor(factor.group, fits);
    if (found) return found;
  }
  return undefined;
}
