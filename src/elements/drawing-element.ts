import type { Scope } from '../page/page.js';
import { addDependent, removeDependent, whenSettled, watch, type Dependent } from './changes.js';
import { scopeOf } from './scope.js';
import { SettingsElement } from './settings-element.js';

// The parser may add the text after the element connects; React edits the text node, and Vue replaces it.
const CONTENT = { childList: true, characterData: true, subtree: true };

/** An element that draws what depends on its scope and its content, and draws again when they change. */
export abstract class DrawingElement extends SettingsElement implements Dependent {
  #scope?: Scope;

  constructor() {
    super();
    watch(this, CONTENT);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addDependent(this);
    if (this.#scope) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeDependent(this);
  }

  /** @internal */
  refresh(): void {
    if (this.#scope && this.#scope !== scopeOf(this)) this.requestUpdate();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return whenSettled(() => super.getUpdateComplete());
  }

  protected override updated(): void {
    this.#scope = scopeOf(this);
    this.redraw(this.#scope);
  }

  /** @internal */
  protected abstract redraw(scope: Scope): void;
}
