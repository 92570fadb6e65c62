import { findLabel } from '../engine/labels.js';
import type { Category } from '../engine/vocabulary/index.js';
import { checkCategory } from './category.js';
import { create, replaceChanged } from './drawing/index.js';
import { DrawingElement } from './drawing-element.js';
import type { Scope } from './scope.js';

const row = (cell: string, texts: string[]): Element =>
  create('tr', {}, ...texts.map((text) => create(cell, { align: 'left' }, text)));

/**
 * A table of the keywords of one category, each with its internal name and its label.
 *
 * @tagname units-keywords
 */
export class UnitsKeywords extends DrawingElement {
  static override properties = { category: {} };

  /** The category to list; `unit` if unset. @attr */
  declare category?: Category;

  /** @internal */
  protected redraw({ vocabulary, labels }: Scope): void {
    const wanted = checkCategory(this);
    // A keyword can be both a word and a symbol.
    const rows = new Map([['', row('th', ['Keyword', 'Internal name', 'Label'])]]);
    for (const { keyword, entry } of vocabulary.listKeywords()) {
      const { category, name, symbol } = entry;
      if (category === wanted)
        rows.set(keyword + name, row('td', [keyword, name, findLabel(labels, name) ?? symbol]));
    }
    replaceChanged(this.renderRoot, [create('table', { cellpadding: '6' }, ...rows.values())]);
  }
}
