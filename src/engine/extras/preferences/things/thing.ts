import type { Condition, Subject } from '../records.js';
import type { Scale } from '../scales.js';

/**
 * How near to a quantity a word has to stand. In its label it always counts.
 * - `sentence`, `clause`: anywhere in that.
 * - `topic`: anywhere in its sentence, where no name follows the quantity: “The mug comes in 12 oz”.
 * - `beside`: within three words. One that precedes does not reach past another number, or to another noun.
 * - `measured`: among the words that say what it is a quantity of: the teff of “2 cups teff flour”.
 * - `head`: the last of those: the juice of “2 oz lime juice”, but not the milk of “2 oz milk chocolate”.
 * - `name`: all of those, but for words such as “fresh”. Teff flour is not flour.
 * - `heading`: the last word before the quantity, with a colon or with no name after the quantity: “Sugar: 14 g”.
 * - `alone`: the rule has no words, and holds for a quantity in a finder that has none on its line.
 */
export type Reach =
  'sentence' | 'clause' | 'topic' | 'beside' | 'measured' | 'head' | 'name' | 'heading' | 'alone';

/** A subject's rule: what some words say of the amounts beside them. One that brings nothing only keeps others off. */
export interface Thing extends Condition {
  /** Each language lists its words under this name. */
  name: string;
  reach: Reach;
  from: readonly string[];
  /** Its words say so much, or so little, that it comes before or after the others however near they are. */
  rank?: 'first' | 'last';
  /** It holds only where the source's region gives temperatures on this scale. */
  whereScaleIs?: Scale;
  /** Nor does it hold in these regions. */
  exceptIn?: readonly string[];
  settings?: { system?: 'none'; via?: string };
  /** It is laid over the page's subject. */
  brings?: Subject;
}

/** For a thing that has the same unit everywhere, or whose unit is in doubt. */
export const LEFT_ALONE = { system: 'none' } as const;
