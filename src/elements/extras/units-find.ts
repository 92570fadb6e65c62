import type { Role } from '../../page/tree.js';
import { addDependent, removeDependent, settle, type Dependent } from '../changes.js';
import { ROLE } from '../dom-tree.js';
import { findIn, findingComplete, refreshIn } from './finding/index.js';
import { UnitsConfig } from '../units-config.js';

/**
 * A `<units-config>` that also marks the quantities in its text, with `form="typed"` unless it says otherwise.
 *
 * @tagname units-find
 */
export class UnitsFind extends UnitsConfig implements Dependent {
  /** @internal */
  override get [ROLE](): Role {
    return 'finder';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addDependent(this);
    findIn(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeDependent(this);
  }

  /** @internal */
  refresh(): void {
    refreshIn(this);
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    settle();
    await findingComplete();
    return super.getUpdateComplete();
  }
}
