import { declareLabels } from '../page/declarations.js';
import { BaseElement } from './base-element.js';
import { watch } from './changes.js';
import { declareWhileConnected, transparent } from './declarers.js';
import { attributesOf } from './dom-tree.js';

/**
 * Labels for the whole page, one attribute for each internal name. `lang` names the set.
 *
 * @tagname units-labels
 */
export class UnitsLabels extends BaseElement {
  static override styles = transparent;

  constructor() {
    super();
    // Any attribute can be a label, so they cannot be listed for `observedAttributes`.
    watch(this, { attributes: true });
    declareWhileConnected(this, () => declareLabels(attributesOf(this)));
  }
}
