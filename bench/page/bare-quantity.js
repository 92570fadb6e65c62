import { html, LitElement } from 'lit';

/** The least that a Lit element could do to show a quantity. */
class BareQuantity extends LitElement {
  static properties = { text: {}, power: {} };

  render() {
    return html`${this.text}<sup>${this.power}</sup>`;
  }
}

customElements.define('bare-quantity', BareQuantity);
