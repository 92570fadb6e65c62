import type { Category, Diagnostic } from '../engine/core.js';
import { declareRegistration } from '../page/category.js';
import { BaseElement } from './base-element.js';
import { announceChange } from './changes.js';
import { declareWhileConnected, transparent } from './declarers.js';
import { report } from './report.js';

/**
 * Adds words and symbols to the vocabulary of the whole page.
 *
 * @tagname units-register
 */
export class UnitsRegister extends BaseElement {
  static override properties = { category: {}, keywords: {}, symbols: {}, equals: {} };
  static override styles = transparent;

  /** What the keywords stand for; `unit` if unset. @attr */
  declare category?: Category;
  /** Words, matched in any case: `point pica=point`. @attr */
  declare keywords?: string;
  /** Symbols, matched exactly: `pt=point`. @attr */
  declare symbols?: string;
  /** What one of the unit is, so that it converts: `67 inch`. @attr */
  declare equals?: string;

  constructor() {
    super();
    declareWhileConnected(this, () => declareRegistration(this, []));
  }

  /** @internal */
  override requestUpdate(...change: Parameters<BaseElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.isConnected) announceChange(this.ownerDocument);
  }

  protected override updated(): void {
    const problems: Diagnostic[] = [];
    declareRegistration(this, problems);
    report(this, problems);
  }
}
