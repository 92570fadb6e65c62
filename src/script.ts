// dist/unit-text.js: every element, and what only a script tag has.
import './index.js';
import { followScriptTag } from './elements/extras/script-tag.js';

followScriptTag();
