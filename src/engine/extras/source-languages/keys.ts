import type { Factor } from '../../quantity/model.js';
import { PREFIX_ENTRIES, unitNamed, type Entry, type Vocabulary } from '../../vocabulary/index.js';

/** The power that a label's key starts with. */
export const POWER_KEYS: ReadonlyMap<string, string> = new Map([
  ['square', '2'],
  ['cubic', '3'],
]);

/** Units that are read whole: the pound of one is a force, and the other has symbols of its own, such as об/мин. */
const NO_QUOTIENTS = ['poundpersquareinch', 'revolutionperminute'];

function findWhole(name: string, vocabulary: Vocabulary): Entry | undefined {
  const unit = vocabulary.findUnit(name)?.unit;
  return unit?.name === name ? unit : unitNamed(name);
}

/** Parts come first: `microgram` is µg, though a unit of that name is mcg. */
function parseStem(key: string, vocabulary: Vocabulary): Factor | undefined {
  for (const prefix of PREFIX_ENTRIES) {
    if (!key.startsWith(prefix.name)) continue;
    const unit = findWhole(key.slice(prefix.name.length), vocabulary);
    if (unit?.prefixes.includes(prefix.symbol)) return { prefix, unit };
  }
  const unit = findWhole(key, vocabulary);
  return unit && { unit };
}

function parseTerm(key: string, vocabulary: Vocabulary): Factor | undefined {
  for (const [word, power] of POWER_KEYS) {
    if (!key.startsWith(word)) continue;
    const stem = parseStem(key.slice(word.length), vocabulary);
    if (stem) return { ...stem, power };
  }
  return parseStem(key, vocabulary);
}

/** The factors of one unit divided by another. */
export function divide(over: Factor[], [first, ...rest]: Factor[], vocabulary: Vocabulary): Factor[] {
  return [...over, { ...first, operator: vocabulary.findKeyword('per', 'operator') }, ...rest];
}

/** The unit that a label's key spells: `meterpersquaresecond`. */
export function parseKey(key: string, vocabulary: Vocabulary): Factor[] | undefined {
  const places = NO_QUOTIENTS.includes(key) ? [] : key.matchAll(/per/g);
  for (const { index } of places) {
    const over = parseTerm(key.slice(0, index), vocabulary);
    const under = parseTerm(key.slice(index + 'per'.length), vocabulary);
    if (over && under) return divide([over], [under], vocabulary);
  }
  const term = parseTerm(key, vocabulary);
  return term && [term];
}
