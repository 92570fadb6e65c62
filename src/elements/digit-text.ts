import { QuantityElement } from './quantity-element.js';

/**
 * Typesets numbers without units: `<digit-text>123,456.78e-9</digit-text>`.
 *
 * @tagname digit-text
 */
export class DigitText extends QuantityElement {
  /** @internal */
  protected override get givenUnit(): undefined {
    return undefined;
  }

  /** @internal */
  protected override get digitsOnly(): boolean {
    return true;
  }
}
