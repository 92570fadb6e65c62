// `unit-text/core/engine`: the engine with no extras.
import type { Extras } from './extra.js';
import { CORE } from './pipeline/core.js';
import {
  contextOf,
  typesetDigitsSource,
  typesetUnitSource,
  type Settings,
  type Source,
} from './pipeline/typeset-source.js';
import type { TypesetResult } from './typeset/result.js';

export type { Cure, Diagnostic, DiagnosticCode } from './support/diagnostic.js';
export type { LabelSet } from './language/labels.js';
export { toHTML } from './output/html.js';
export { toMathML } from './output/mathml.js';
export { toSpeech, toText } from './output/text.js';
export { toNumber } from './pipeline/stages.js';
export type { Category, Registration } from './vocabulary/index.js';
export type { Settings, TypesetResult };

const WITHOUT_UNITS: Extras = {};

/** Typesets quantities, as `<unit-text>` does. */
export const typesetUnit = (source: Source, settings?: Settings): TypesetResult =>
  typesetUnitSource(source, contextOf(settings, CORE));

/** Typesets numbers without units, as `<digit-text>` does. */
export const typesetDigits = (source: Source, settings?: Settings): TypesetResult =>
  typesetDigitsSource(source, contextOf(settings, WITHOUT_UNITS));
