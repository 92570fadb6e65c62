import type { Span } from '../../quantity/model.js';
import type { Ruling } from '../rules/index.js';

/**
 * What a temperature is in its sentence. One that is `unsure` may be a reading or a change, and one that is `signless`
 * has its minus in the words beside it. Any other quantity is a `reading`, or `signless`.
 */
export type Sense = 'reading' | 'change' | 'unsure' | 'signless';

/** The same amount in other units, as the author gives it beside a quantity. */
export interface Twin {
  /** The two as one source: `4 qt (3.8 L)`. */
  pair: string;
  isEarlier: boolean;
}

/** A quantity in a text, with all that the text says of it. It is plain data. */
export interface Mention extends Span {
  /** What it reads as, for the ordinary reader: “seven miles” is `7 miles`. */
  source: string;
  /** It is `known` already, or a mark may go `around` it, or its words stay and only its result goes `after` it. */
  mark: 'known' | 'around' | 'after';
  sense: Sense;
  /** A word such as “about” stands before it. */
  isHedged: boolean;
  isInBrackets: boolean;
  twins: Twin[];
  ruling?: Ruling;
}

/** What a page knows of a text beforehand. */
export interface ScanOptions {
  /** Where quantities are marked by hand, in order. Each gives a mention. */
  known?: readonly Span[];
  /** The text of the table header or the `dt` that it stands under. */
  label?: string;
  /** Nothing is to be found: only the known quantities give mentions. */
  isKnownOnly?: boolean;
}
