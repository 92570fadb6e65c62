import type { LabelSet, Registration } from '../engine/core.js';
import { normalizeTag } from '../engine/internal.js';
import type { Given } from './tree.js';

/** What one element says for the whole page. It is plain data, since another copy of the library may read it. */
export type Declaration =
  | { kind: 'preset'; name: string; given: Given }
  | { kind: 'labels'; tag: string; labels: LabelSet }
  | { kind: 'rule'; words: string[]; skip: boolean; given: Given }
  | { kind: 'registration'; registration: Registration };

const GLOBAL_ATTRIBUTES = new Set([
  'accesskey',
  'autocapitalize',
  'autocorrect',
  'autofocus',
  'class',
  'contenteditable',
  'dir',
  'draggable',
  'hidden',
  'id',
  'inert',
  'is',
  'itemid',
  'itemprop',
  'itemref',
  'itemscope',
  'itemtype',
  'lang',
  'nonce',
  'part',
  'popover',
  'role',
  'slot',
  'spellcheck',
  'style',
  'tabindex',
  'title',
  'translate',
]);

const isLabel = (name: string): boolean => !GLOBAL_ATTRIBUTES.has(name) && !/^(aria|data)-/.test(name);

/** What a `<units-labels>` with these attributes declares. */
export const declareLabels = (attributes: ReadonlyMap<string, string>): Declaration => ({
  kind: 'labels',
  tag: normalizeTag(attributes.get('lang')),
  labels: Object.fromEntries([...attributes].filter(([name]) => isLabel(name))),
});
