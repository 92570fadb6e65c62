import { workOutMeasure } from './definitions.js';
import { internalName, Keywords } from './keywords.js';
import { OPERATORS, POWER_WORDS } from './operators.js';
import { PREFIXES } from './prefixes.js';
import type { Category, Entry, Measure, NamedUnit, Scale, UnitRecord } from './records.js';
import { UNITS } from './units/index.js';
import { SI_UNITS } from './units/si.js';

export const BUILT_IN = new Keywords();

function add(record: UnitRecord & Scale, category: Category): Entry {
  const { name, plural, symbols, label, words = [], composed, prefixes = [], ...definition } = record;
  const names = name === undefined ? undefined : { one: name, other: plural ?? name + 's' };
  const readSymbols = symbols ?? [name!];
  let measure: Measure | undefined;
  const entry: Entry = {
    ...definition,
    category,
    name: internalName(name ?? readSymbols[0]!),
    symbol: label ?? readSymbols[0]!,
    prefixes,
    names,
    measure: () => (measure ??= workOutMeasure(entry, lookUp)),
  };
  if (names && !composed) {
    BUILT_IN.addWord(names.one, entry);
    BUILT_IN.addWord(names.other, entry);
  }
  for (const word of words) BUILT_IN.addWordAndPlural(word, entry);
  for (const symbol of [...readSymbols, ...(entry.abbreviations ?? [])]) BUILT_IN.addSymbol(symbol, entry);
  return entry;
}

const categoryOf = ({ category, name, prefixes }: UnitRecord): Category =>
  category ?? (name || prefixes ? 'unit' : 'packaged');

/** Every built-in unit, prefix, operator and power word. */
export const ENTRIES: readonly Entry[] = [
  ...UNITS.map((unit) => add(unit, categoryOf(unit))),
  ...PREFIXES.map((prefix) => add(prefix, 'prefix')),
  ...OPERATORS.map((operator) => add(operator, 'operator')),
  ...POWER_WORDS.map((word) => add({ ...word, symbols: [String(word.exponent)] }, 'suffix')),
];

export const PREFIX_ENTRIES = ENTRIES.filter(({ category }) => category === 'prefix');

export const isUnit = ({ category }: Entry): boolean =>
  category === 'unit' || category === 'symbol' || category === 'packaged';

/** A word or a trade's abbreviation. After another unit it describes that, and is no factor: `5 mg dose`, `3000 yr BP`. */
export const isDescriptive = ({ staysWord, category, names, equals }: Entry): boolean =>
  staysWord ?? (category === 'packaged' && !names && !equals);

const UNITS_BY_NAME = new Map(ENTRIES.filter(isUnit).map((unit) => [unit.name, unit]));

const SI_NAMES = new Set(SI_UNITS.map(({ name }) => internalName(name!)));

/** It belongs to the SI, or is accepted for use with it. */
export const isSI = ({ name }: Entry): boolean => SI_NAMES.has(name);

/** The built-in unit with an internal name. */
export const unitNamed = (name: string): Entry | undefined => UNITS_BY_NAME.get(name);

function lookUp(word: string): Partial<NamedUnit> {
  const prefix = unitNamed(word) ? undefined : PREFIX_ENTRIES.find(({ name }) => word.startsWith(name));
  return { prefix, unit: unitNamed(word.slice(prefix?.name.length)) };
}
