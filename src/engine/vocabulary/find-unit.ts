import { isUnit } from './built-in.js';
import type { Entry, NamedUnit } from './records.js';
import { respell } from './respellings.js';
import { ambiguityOf } from './ambiguities.js';
import type { Vocabulary } from './vocabulary.js';

const MAX_PREFIX_LENGTH = 12;

/** Words that would part into a prefix and a symbol: exa-m, peta-l, kilo-s, “a kilo a day”. */
const FALSE_COMPOUNDS = new Set([
  'decal',
  'decay',
  'exact',
  'exam',
  'gigas',
  'kilo a',
  'kilo y',
  'kilos',
  'megas',
  'petal',
  'roots',
  'teras',
]);

/** A page's own prefix goes wherever kilo does. */
const takes = (unit: Entry, prefix: Entry): boolean =>
  unit.prefixes.includes(prefix.registered ? 'k' : prefix.symbol);

/** Spelled out, a prefix is meant, however unusual. But its letter cannot join a word: “kfurlongs”. */
const takesSpelledPrefix = ({ category, staysWord }: Entry): boolean => category !== 'packaged' && !staysWord;

/** What a word is shown as, where that is not the label of its unit. */
function spellingOf(word: string, { staysWord, pluralLabel }: Entry): string | undefined {
  if (staysWord) return word;
  return /s$/i.test(word) ? pluralLabel : undefined;
}

/** The unit that a symbol, or else a word, stands for. `choose` picks among the meanings of either. */
function findStem(
  text: string,
  vocabulary: Vocabulary,
  choose: (units: Entry[]) => Entry | undefined,
): NamedUnit | undefined {
  const bySymbol = choose(vocabulary.meaningsOfSymbol(text).filter(isUnit));
  if (bySymbol) return { unit: bySymbol, symbol: text };
  const byWord = choose(vocabulary.meaningsOfWord(text).filter(isUnit));
  return byWord && { unit: byWord, symbol: spellingOf(text, byWord) };
}

const findWhole = (text: string, vocabulary: Vocabulary): NamedUnit | undefined =>
  findStem(text, vocabulary, ([likeliest]) => likeliest);

/** Reads the first `length` characters as a prefix, and the rest as its unit. */
function findPrefixed(text: string, length: number, vocabulary: Vocabulary): NamedUnit | undefined {
  const head = text.slice(0, length);
  const prefix = vocabulary.findKeyword(head, 'prefix');
  if (!prefix) return undefined;
  const isLetter = vocabulary.meaningsOfSymbol(head).includes(prefix);
  const isApart = text[length] === ' ' || text[length] === '-';
  // In the plural it stands for a unit: `2 kilos a day`.
  if (isApart && FALSE_COMPOUNDS.has(head.toLowerCase())) return undefined;
  const stem = findStem(text.slice(isApart ? length + 1 : length), vocabulary, (units) => {
    const usual = units.find((unit) => takes(unit, prefix));
    return usual ?? (isLetter ? undefined : units.find(takesSpelledPrefix));
  });
  if (!stem || stem.unit.abbreviations?.includes(stem.symbol ?? '')) return undefined;
  const isWord = stem.symbol === undefined;
  // Standing apart, a letter that is also a unit joins only a word: `m gram`, but not `m s`.
  if (isApart && !isWord && findWhole(head, vocabulary)) return undefined;
  // In capitals, MSEC does not say whether its M is milli or mega.
  if (isLetter && isWord && /^[MP][A-Z]+$/.test(text)) return undefined;
  return { prefix, ...stem };
}

/** A whole symbol or word beats a prefix and a unit. */
function findAsSpelled(text: string, vocabulary: Vocabulary): NamedUnit | undefined {
  let named = findWhole(text, vocabulary);
  if (named || FALSE_COMPOUNDS.has(text.charAt(0).toLowerCase() + text.slice(1))) return named;
  // A prefix ends with the first word, at the latest.
  const longest = Math.min(text.search(/[ /]|.$/u), MAX_PREFIX_LENGTH);
  for (let length = 1; !named && length <= longest; length++) {
    named = findPrefixed(text, length, vocabulary);
  }
  return named;
}

export function findUnit(typed: string, vocabulary: Vocabulary): NamedUnit | undefined {
  const text = typed.normalize();
  const named = findAsSpelled(text, vocabulary);
  if (!named) {
    const respelled = respell(text);
    return respelled === undefined ? undefined : findAsSpelled(respelled, vocabulary);
  }
  const isSettled = named.unit.registered || vocabulary.registers(named.symbol ?? '', named.unit);
  const ambiguity = isSettled ? undefined : ambiguityOf(text, named);
  return ambiguity ? { ...named, ambiguity } : named;
}

/** The other unit whose symbol a prefixed unit would be shown as: `milli in` makes the minute's `min`. */
export function spellsAnotherUnit(
  { prefix, unit, symbol = unit.symbol }: NamedUnit,
  vocabulary: Vocabulary,
): NamedUnit | undefined {
  const other = prefix && vocabulary.findUnit(prefix.symbol + symbol);
  if (!other || (other.prefix && !other.unit.names)) return undefined;
  // A word or a doubtful symbol misleads only where the pair is unusual: `deca y` makes “day”, but `giga rad` is Grad.
  const isWeak = other.symbol === undefined || other.ambiguity !== undefined;
  if (isWeak && (other.prefix || takes(unit, prefix))) return undefined;
  // The dB of `deci bel` is a unit of its own, but the same one.
  return other.unit === unit || other.unit.name === prefix.name + unit.name ? undefined : other;
}
