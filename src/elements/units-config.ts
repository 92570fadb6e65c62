import { pageChanged } from './changes.js';
import { declare, transparent } from './declare.js';
import { SettingsElement } from './settings-element.js';

/**
 * Settings for all the quantities inside or, with a `name`, a preset for the whole page.
 *
 * @tagname units-config
 */
export class UnitsConfig extends SettingsElement {
  static override properties = { name: {} };
  static override styles = transparent;

  /** Makes this a preset. The one named `default` holds for the whole page. @attr */
  declare name?: string;

  constructor() {
    super();
    declare(this, pageChanged, ({ presets }) => this.name && presets.push([this.name, this]));
  }

  /** @internal */
  override requestUpdate(...change: Parameters<SettingsElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.isConnected) pageChanged();
  }
}
