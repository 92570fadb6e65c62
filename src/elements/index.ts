// `unit-text/elements`: the classes, with every extra. It defines no tag.
import { ALL_EXTRAS } from '../engine/extras/internal.js';
import { addExtras } from './extra.js';
import { readerSystem } from './extras/reader.js';
import { prose } from './extras/sentences.js';

export * from './core.js';
export { UnitsFind } from './extras/units-find.js';
export { UnitsSwitch } from './extras/units-switch.js';

addExtras({ engine: ALL_EXTRAS, findReader: readerSystem, prose });
