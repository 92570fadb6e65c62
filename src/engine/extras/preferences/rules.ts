// The form of the records in this folder. `convert/target/by-system.ts` is the one routine that reads their rules.
import type { SubjectMeanings } from '../../extra.js';
import type { MEASURES } from '../../vocabulary/index.js';

/** What to do with some amounts. The first rule that holds is taken. Units are written as a page would write them. */
export interface Rule {
  /** Without it, the rule holds for every unit that is foreign to the system. */
  from?: readonly string[];
  /** Bounds for all the amounts, as a number, a space and a unit. */
  atLeast?: string;
  below?: string;
  /** Each number as typed is a multiple of this. */
  multipleOf?: number;
  /** It is hyphenated: `2.4-litre`. */
  isAdjective?: boolean;
  /** Without it, the quantity is left alone. */
  to?: string;
  /** The result is the nearest multiple of one of these. The rule does not hold where that is zero. */
  steps?: readonly string[];
  /** Nor where that is off by more percent than this. */
  within?: number;
}

export type Measured = keyof typeof MEASURES | 'fuelUse';

/** By what is measured, so that a page reads only the units of the rules that it needs. */
export type Rules = Partial<Record<Measured, readonly Rule[]>>;

/** The two sets of everyday units. */
export type Family = 'metric' | 'us';

export interface System {
  family: Family;
  /** Where it departs from its family. */
  exceptions?: Rules;
}

/** What a page is about. */
export interface Subject extends SubjectMeanings {
  /** Spellings that are found in running text here, beyond a unit's own `prose` and with fewer doubts. */
  prose?: readonly string[];
  /** Those that are not found here, whatever their unit says. */
  unsafeInProse?: readonly string[];
  /** These are tried before those of the family. */
  rules?: Partial<Record<Family, Rules>>;
  /** What no system converts: metric units, or all that `rules` does not name. */
  leaves?: 'metric' | 'unlisted';
}

function joinRules(first: Rules = {}, second: Rules = {}): Rules {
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
  rules: {
    us: joinRules(own.rules?.us, base.rules?.us),
    metric: joinRules(own.rules?.metric, base.rules?.metric),
  },
});
