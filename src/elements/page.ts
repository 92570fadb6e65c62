import type { LabelSet } from '../engine/labels.js';
import type { Registration } from '../engine/vocabulary/index.js';
import { versions } from './changes.js';
import type { SettingsElement } from './settings-element.js';

/** All that holds page-wide. Where two elements say the same thing, the later one wins. */
export interface Page {
  presets: [name: string, element: SettingsElement][];
  labelSets: Map<string, LabelSet>;
  registrations: Registration[];
}

/** Each connected `<units-config>`, `<units-labels>` and `<units-register>`, with what it adds to the page. */
export const declarers = new Map<Node, (page: Page) => void>();

const DOCUMENT_POSITION_PRECEDING = 2;

let page: Page;
let pageVersion: number | undefined;

export function currentPage(): Page {
  if (pageVersion !== versions.page) {
    pageVersion = versions.page;
    page = { presets: [], labelSets: new Map(), registrations: [] };
    const inOrder = [...declarers].sort(
      ([a], [b]) => (a.compareDocumentPosition(b) & DOCUMENT_POSITION_PRECEDING) - 1,
    );
    for (const [, addTo] of inOrder) addTo(page);
  }
  return page;
}
