// dist/unit-text.js: every element, and what only a script tag has.
import { expandUnits } from './index.js';
import { followScriptTag } from './elements/extras/script-tag.js';

followScriptTag();
Object.assign(globalThis, { UnitText: { expandUnits } });
