import type { Diagnostic } from '../support/diagnostic.js';
import { invalidValue } from '../support/wrong-types.js';
import type { Factor } from '../quantity/model.js';
import { PREFIXES, type Entry, type Vocabulary } from '../vocabulary/index.js';
import { magnitudeOf } from '../arithmetic/decimal.js';
import { inScale, logarithmOf, type Notation, type Scale } from './notation.js';

const THOUSANDS = PREFIXES.flatMap(({ base, exponent, symbols }) =>
  base === 10 && exponent! % 3 === 0 ? symbols![0]! : [],
);

const symbolsIn = (prefixes: string): string[] => prefixes.match(/[^\s,]+/g) ?? [];

/** The prefix with this symbol, in its case, if its size is known. */
const prefixFor = (symbol: string, vocabulary: Vocabulary): Entry | undefined =>
  // The Greek letter passes for the micro sign.
  vocabulary.meaningsOfSymbol(symbol.replace('\u03bc', 'µ')).find(({ base }) => base !== undefined);

/** Reports each symbol in the setting `prefixes` that is no prefix. */
export const checkPrefixes = (prefixes: string, vocabulary: Vocabulary): Diagnostic[] =>
  symbolsIn(prefixes)
    .filter((symbol) => !prefixFor(symbol, vocabulary))
    .map((symbol) =>
      invalidValue('prefixes', symbol, { cures: ['use symbols such as µ m c k M, or Ki Mi Gi'] }),
    );

const exponentIn = (base: number, prefix?: Entry): number => (prefix?.base === base ? prefix.exponent! : 0);

/** Whether the unit is sure, is shown as a symbol, and multiplies its number directly. */
function takesNewPrefix({
  unit,
  prefix,
  operator,
  count,
  root,
  word,
  ambiguity,
  shownAs,
  meant,
  open,
}: Factor): boolean {
  if (!unit || operator || count || root || word || shownAs || meant) return false;
  if (open && !ambiguity?.takesPrefixes) return false;
  return !prefix || prefix.base !== undefined;
}

/** The scale that a new prefix takes out of the number, if the unit can have that prefix. */
function scaleFor(prefix: Entry | undefined, factor: Factor, vocabulary: Vocabulary): Scale | undefined {
  const unit = factor.unit!;
  if (prefix && !unit.prefixes.includes(prefix.symbol)) return undefined;
  // The new symbol must mean the same unit: 5e9 y is not 5 Gy.
  const meant = vocabulary.findUnit((prefix?.symbol ?? '') + (factor.symbol ?? unit.symbol));
  if (meant?.unit !== unit || meant.ambiguity?.keepsSymbol) return undefined;
  // From m² to km² is 10⁶.
  const power = Number(factor.power ?? 1);
  const tens = (exponentIn(10, prefix) - exponentIn(10, factor.prefix)) * power;
  const twos = (exponentIn(2, prefix) - exponentIn(2, factor.prefix)) * power;
  if (!Number.isInteger(tens) || (twos !== 0 && Math.abs(power) !== 1)) return undefined;
  return { tens, twos, factor: { ...factor, prefix } };
}

/** The notation that moves a number's size into the prefix of `factor`; nothing if there is no choice. */
export function prefixNotation(
  factor: Factor,
  vocabulary: Vocabulary,
  prefixes?: string,
): Notation | undefined {
  if (!takesNewPrefix(factor)) return undefined;
  // A size in KiB is turned into kB only on request.
  if (prefixes === undefined && factor.prefix?.base === 2) return undefined;
  const symbols = prefixes === undefined ? THOUSANDS : symbolsIn(prefixes);
  const allowed = symbols.flatMap((symbol) => prefixFor(symbol, vocabulary) ?? []);
  const scales = [undefined, ...allowed]
    .flatMap((prefix) => scaleFor(prefix, factor, vocabulary) ?? [])
    .sort((a, b) => logarithmOf(b) - logarithmOf(a));
  if (scales.length < 2) return undefined;
  return (number) => {
    if (!number) return { tens: 0, factor };
    return scales.find((scale) => magnitudeOf(inScale(number, scale)) >= 0) ?? scales.at(-1)!;
  };
}
