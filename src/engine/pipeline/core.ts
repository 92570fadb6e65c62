import type { Extras } from '../extra.js';
import { unitReader } from '../read/unit-reader.js';

/** What the engine has with no extra. */
export const CORE: Extras = { units: unitReader };
