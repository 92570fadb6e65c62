import { SETTING_NAMES } from '../../engine/internal.js';
import { checkRule, declareRule } from '../../page/extras/rules.js';
import type { RuleDeclaration } from '../../page/rules.js';
import { addDependent, announceChange, removeDependent } from '../changes.js';
import { declareWhileConnected, transparent } from '../declarers.js';
import { report } from '../report.js';
import { pageOf } from '../scope.js';
import { SettingsElement } from '../settings-element.js';

/**
 * Settings for each quantity of the page that stands beside some words.
 *
 * @tagname units-rule
 */
export class UnitsRule extends SettingsElement {
  static override properties = { words: {}, skip: { type: Boolean } };
  static override styles = transparent;

  /** Words or phrases, with commas: `teff, teff flour`. @attr */
  declare words?: string;
  /** The quantity is not marked. @attr */
  declare skip?: boolean;

  constructor() {
    super();
    declareWhileConnected(this, () => this.#declaration());
    this.addController({
      hostConnected: () => addDependent(this),
      hostDisconnected: () => removeDependent(this),
    });
  }

  /** A preset or a unit that it names may have come or gone. @internal */
  refresh(): void {
    this.requestUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<SettingsElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0] !== undefined && this.isConnected) announceChange(this.ownerDocument);
  }

  protected override updated(): void {
    report(this, checkRule(this.words, this.#declaration(), pageOf(this.ownerDocument)));
  }

  #declaration(): RuleDeclaration {
    const settings = Object.fromEntries(SETTING_NAMES.map((setting) => [setting, this[setting]]));
    return declareRule(this.words, Boolean(this.skip), { ...settings, preset: this.preset });
  }
}
