// `unit-text/engine`: the core, and in place of its two typesetters those that have every extra.
export * from './core.js';
export { expandUnits, findQuantities, typesetDigits, typesetUnit } from './extras/functions.js';
export { toTeX } from './extras/tex/write.js';
