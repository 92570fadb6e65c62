export type { Diagnostic, DiagnosticCode } from './diagnostic.js';
export type { LabelSet } from './labels.js';
export { toHTML } from './output/html.js';
export { toMathML } from './output/mathml.js';
export { toSpeech, toText } from './output/text.js';
export { toNumber, type TypesetResult } from './pipeline.js';
export { typesetDigits, typesetUnit, type Settings } from './typeset-source.js';
export type { Category, Registration } from './vocabulary/index.js';
