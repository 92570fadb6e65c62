// `unit-text/elements`: the classes, with every extra. It defines no tag.
import { ALL_EXTRAS } from '../engine/extras/internal.js';
import * as core from './core.js';
import { addExtras } from './extra.js';
import { ownText } from './extras/own-text/index.js';
import { findReader } from './extras/reader.js';
import { prose } from './extras/sentences.js';

export * from './core.js';
export { UnitsFind } from './extras/units-find.js';
export { UnitsRule } from './extras/units-rule.js';
export { UnitsSwitch } from './extras/units-switch.js';

// Declared here and not just passed on, so that a bundler keeps the call below exactly when they are used.
export const { DigitText, UnitText } = core;
export type DigitText = core.DigitText;
export type UnitText = core.UnitText;

addExtras({ engine: ALL_EXTRAS, findReader, prose, ownText });
