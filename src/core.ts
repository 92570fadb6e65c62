// `unit-text/core`: defines the elements that typeset, and no more.
import { CORE_ELEMENTS, define } from './elements/define.js';
import { reportUnserved } from './elements/unserved.js';

export type * from './elements/tags.js';
export * from './elements/core.js';

define(CORE_ELEMENTS);
reportUnserved();
