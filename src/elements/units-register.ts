import { ReactiveElement } from 'lit';
import type { Category } from '../engine/vocabulary/index.js';
import { checkCategory } from './category.js';
import { labelsChanged } from './changes.js';
import { declare, transparent } from './declare.js';

/**
 * Adds words and symbols to the vocabulary of the whole page.
 *
 * @tagname units-register
 */
export class UnitsRegister extends ReactiveElement {
  static override properties = { category: {}, keywords: {}, symbols: {} };
  static override styles = transparent;

  /** What the keywords stand for; `unit` if unset. @attr */
  declare category?: Category;
  /** Words, matched in any case: `point pica=point`. @attr */
  declare keywords?: string;
  /** Symbols, matched exactly: `pt=point`. @attr */
  declare symbols?: string;

  constructor() {
    super();
    declare(this, labelsChanged, ({ registrations }) => {
      const category = checkCategory(this);
      if (category) registrations.push({ category, keywords: this.keywords, symbols: this.symbols });
    });
  }

  /** @internal */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (this.isConnected) labelsChanged();
  }
}
