import { dependents, settle, versions, type Dependent } from './changes.js';
import { scopeOf, type Scope } from './scope.js';
import { SettingsElement } from './settings-element.js';

/** An element that draws what depends on its scope, and draws again when that scope changes. */
export abstract class DrawingElement extends SettingsElement implements Dependent {
  #scope?: Scope;

  override connectedCallback(): void {
    super.connectedCallback();
    dependents.add(this);
    versions.moves++;
    if (this.#scope) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    dependents.delete(this);
  }

  /** @internal */
  refresh(): void {
    if (this.#scope && this.#scope !== scopeOf(this)) this.requestUpdate();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    settle();
    return super.getUpdateComplete();
  }

  protected override updated(): void {
    this.redraw((this.#scope = scopeOf(this)));
  }

  /** @internal */
  protected abstract redraw(scope: Scope): void;
}
