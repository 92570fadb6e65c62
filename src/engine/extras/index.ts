// All that can be added to the engine's core.
import type { Extras } from '../extra.js';
import { CORE } from '../pipeline/core.js';
import { conversion } from './conversion/index.js';
import { sourceLanguages } from './source-languages/index.js';
import { readTeX } from './tex/source.js';

export const ALL_EXTRAS: Extras = { ...CORE, ...conversion, ...sourceLanguages, readTeX };
