// The inner interface of the extras: all that those of the elements and of src/page, and the integrations, may use.
export { ALL_EXTRAS } from './index.js';
export { readerOfLanguages } from './preferences/reader.js';
export { findInText } from './prose/scan.js';
export type { Mention } from './prose/mention.js';
export { commandStartingAt, findCommands, usageOf } from './tex/syntax.js';
export { expandInPage } from './tex/formulas.js';
export { scan } from './prose/scan.js';
export { typesetMention, valueOfMention } from './prose/typeset.js';
export { wordsIn } from './rules/phrases.js';
export { contextUnder, rulingFor, skips } from './rules/index.js';
export { unitNamesIn } from './unit-names.js';
export { wordsOf } from './prose/words/index.js';
