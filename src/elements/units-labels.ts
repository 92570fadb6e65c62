import { ReactiveElement } from 'lit';
import { watch } from './changes.js';
import { declare, transparent } from './declare.js';
import type { Declaration } from './page.js';

// The other global attributes have a property of the same name.
const GLOBAL_ATTRIBUTE = /^(?:aria-|data-|(?:class|tabindex|is)$)/;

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
    declare(this, () => this.#declaration());
  }

  #declaration(): Declaration {
    const labels = [...this.attributes]
      .filter(({ name }) => !GLOBAL_ATTRIBUTE.test(name) && !(name in HTMLElement.prototype))
      .map(({ name, value }) => [name, value] as const);
    return { labelSet: [this.lang, Object.fromEntries(labels)] };
  }
}
