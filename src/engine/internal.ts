// The engine's inner interface: all that the elements, src/page and the integrations may use beyond core.ts.

// Typesetting
export { createContext, type Context, type Surroundings } from './context.js';
export type { Extras, Reader, Rule } from './extra.js';
export { CORE } from './pipeline/core.js';
export { needsWhole } from './pipeline/missing-extras.js';
export { AS_NUMBER, isNumberText, numberSource, type SourceText } from './pipeline/number-source.js';
export { measureSource, runPipeline } from './pipeline/stages.js';

// Settings
export {
  applySettings,
  attributeOf,
  SETTING_NAMES,
  SETTINGS,
  type ReaderSystem,
  type SettingName,
  type TypesetSettings,
  type ValidSettings,
} from './settings/declarations.js';
export { addDiagnostics } from './typeset/result.js';
export { diagnose, type Explanation } from './support/diagnostic.js';
export { asText, invalidSetting, invalidValue, wrongType } from './support/wrong-types.js';
export { checkCategory, checkRegistration, checkSource } from './pipeline/check-arguments.js';

// Labels and vocabulary
export { findLabel } from './language/labels.js';
export { countPacks } from './language/packs.js';
export { normalizeTag } from './support/locale.js';

// Drawing
export { mayRunLeftward } from './output/direction.js';
export { classesOf, LOOKS, styleOf, widthOf } from './output/looks.js';
export { mathOf, type MathNode } from './output/math-tree.js';
export { rowOf, type Box, type Piece } from './output/row.js';
export { hasBlanks, hasTabularDigits } from './output/tabular.js';
export { copyOf } from './output/text.js';
export { superscript, textOf, type NodeKind, type TypesetNode } from './typeset/tree.js';

export { lowerDigits } from './support/lowered.js';
export { memoize } from './support/memoize.js';
export { MAX_LENGTH } from './support/diagnostic.js';
