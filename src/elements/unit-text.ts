import { QuantityElement } from './quantity-element.js';

/**
 * Typesets quantities: `<unit-text>10 square meter per second</unit-text>`.
 *
 * @tagname unit-text
 */
export class UnitText extends QuantityElement {
  static override properties = { unit: {} };

  /** The unit of `value`, which is then a number as JavaScript prints it. A missing one shows a dash. @attr */
  declare unit?: string | null;

  /** @internal */
  protected override get givenUnit(): unknown {
    return this.unit;
  }

  /** @internal */
  protected override get digitsOnly(): boolean {
    return false;
  }
}
