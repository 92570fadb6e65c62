import { QuantityElement } from './quantity-element.js';

/**
 * Typesets quantities: `<unit-text>10 square meter per second</unit-text>`.
 *
 * @tagname unit-text
 */
export class UnitText extends QuantityElement {
  /** @internal */
  protected override get digitsOnly(): boolean {
    return false;
  }
}
