import { ReactiveElement } from 'lit';
import { normalizeTag } from '../engine/locale.js';
import { labelsChanged, watch } from './changes.js';
import { declare, transparent } from './declare.js';
import type { Page } from './page.js';

// The other global attributes have a property of the same name.
const GLOBAL_ATTRIBUTE = /^(aria-|data-|item\w\w|(class|tabindex|is)$)/;

/**
 * Labels for the whole page, one attribute for each internal name. `lang` names the set.
 *
 * @tagname units-labels
 */
export class UnitsLabels extends ReactiveElement {
  static override styles = transparent;

  constructor() {
    super();
    // Any attribute can be a label, so they cannot be listed for `observedAttributes`.
    watch(this, { attributes: true });
    declare(this, labelsChanged, (page) => this.#addTo(page));
  }

  #addTo({ labelSets }: Page): void {
    const tag = normalizeTag(this.lang);
    const labels = { ...labelSets.get(tag) };
    for (const { name, value } of this.attributes) {
      const isProperty = name in HTMLElement.prototype && typeof this[name as 'click'] !== 'function';
      if (!GLOBAL_ATTRIBUTE.test(name) && !isProperty) labels[name] = value;
    }
    labelSets.set(tag, labels);
  }
}
