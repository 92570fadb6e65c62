// The form of the records in this folder. `conversion/target/by-system.ts` reads their preferences.
import type { SubjectMeanings } from '../../extra.js';
import type { MEASURES } from '../../vocabulary/index.js';
import type { Thing } from './things/thing.js';

/** Which amounts a record is about. Units are written as a page would write them. */
export interface Condition {
  /** Without it, the record holds for every unit that is foreign to the system. */
  from?: readonly string[];
  /** Bounds for all the amounts, as a number, a space and a unit. */
  atLeast?: string;
  below?: string;
  /** Each number as typed is a multiple of this. */
  multipleOf?: number;
  /** It is hyphenated: `2.4-litre`. */
  isAdjective?: boolean;
  /** It has several sides: `2 × 4 in`. */
  isSize?: boolean;
  /** It follows a word such as “about”. */
  isHedged?: boolean;
}

/** What to do with some amounts. The first preference that holds is taken. */
export interface Preference extends Condition {
  /** Without it, the quantity is left alone. */
  to?: string;
  /** The result is the nearest multiple of one of these. The preference does not hold where that is zero. */
  steps?: readonly string[];
  /** Nor where that is off by more percent than this, or than ten. */
  within?: number;
}

export type Measured = keyof typeof MEASURES | 'fuelUse';

/** By what is measured, so that a page reads only the units of the preferences that it needs. */
export type Preferences = Partial<Record<Measured, readonly Preference[]>>;

/** The two sets of everyday units. */
export type Family = 'metric' | 'us';

export interface System {
  family: Family;
  /** Where it departs from its family. */
  exceptions?: Preferences;
}

/** What a page is about. */
export interface Subject extends SubjectMeanings {
  /** Spellings that are found in running text here, beyond a unit's own `prose` and with fewer doubts. */
  prose?: readonly string[];
  /** Those that are not found here, whatever their unit says. */
  unsafeInProse?: readonly string[];
  /** These are tried before those of the family. */
  prefers?: Partial<Record<Family, Preferences>>;
  /** What no system converts: metric units, or all that `prefers` does not name. */
  leaves?: 'metric' | 'unlisted';
  /** What a compound unit is written for here, by the internal names of its two parts. */
  standsFor?: Readonly<Record<string, string>>;
  /** Its readers want three figures at most, and fewer after “about”. */
  isInformal?: boolean;
  /** Its rules. Of those whose words are as near and as long, the first wins. */
  things?: readonly Thing[];
}

function joinPreferences(first: Preferences = {}, second: Preferences = {}): Preferences {
  const measures = Object.keys({ ...first, ...second }) as Measured[];
  return Object.fromEntries(
    measures.map((name) => [name, [...(first[name] ?? []), ...(second[name] ?? [])]]),
  );
}

/** A subject that is as another wherever it says nothing itself. */
export const like = (base: Subject, own: Subject): Subject => ({
  ...base,
  ...own,
  means: { ...base.means, ...own.means },
  sureFrom: { ...base.sureFrom, ...own.sureFrom },
  prose: [...(base.prose ?? []), ...(own.prose ?? [])],
  sizes: { ...base.sizes, ...own.sizes },
  standsFor: { ...base.standsFor, ...own.standsFor },
  things: [...(own.things ?? []), ...(base.things ?? [])],
  prefers: {
    us: joinPreferences(own.prefers?.us, base.prefers?.us),
    metric: joinPreferences(own.prefers?.metric, base.prefers?.metric),
  },
});
