export { ENTRIES, isDescriptive, isSI, isUnit, PREFIX_ENTRIES, unitNamed } from './built-in.js';
export { spellsAnotherUnit } from './find-unit.js';
export {
  combineDimensions,
  dimensionKey,
  dimensionOf,
  factorOfPrefix,
  measureOf,
  MEASURES,
} from './measure.js';
export {
  CATEGORIES,
  type Ambiguity,
  type Category,
  type Dimension,
  type Entry,
  type Kind,
  type Measure,
  type NamedUnit,
} from './records.js';
export { PREFIXES } from './prefixes.js';
export { regionsThatSettle, sizesIn } from './regions.js';
export type { Registration } from './registration.js';
export { NO_VOCABULARY } from './no-vocabulary.js';
export { vocabularyFor, type Vocabulary } from './vocabulary.js';
