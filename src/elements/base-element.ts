import { ReactiveElement } from 'lit';

/** An element that works in any document. */
export class BaseElement extends ReactiveElement {
  /** Without the styles: Lit's sheets fit only the document that made them, so the drawing brings its own. */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }
}
