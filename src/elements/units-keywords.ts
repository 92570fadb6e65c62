import { css, ReactiveElement, type PropertyValues } from 'lit';
import { findLabel } from '../engine/labels.js';
import { tableOf, type Category, type Entry } from '../engine/vocabulary/vocabulary.js';
import { checkCategory } from './category.js';
import { dependents, settle } from './changes.js';
import { create } from './create.js';
import { scopeOf } from './scope.js';

const row = (cell: 'th' | 'td', texts: string[]): Element =>
  create('tr', {}, ...texts.map((text) => create(cell, {}, text)));

/**
 * A table of the keywords of one category, each with its internal name and its label.
 *
 * @tagname units-keywords
 */
export class UnitsKeywords extends ReactiveElement {
  static override properties = { category: {} };
  static override styles = css`
    th,
    td {
      padding-inline-end: 2em;
      text-align: start;
    }
  `;

  /** The category to list; `unit` if unset. @attr */
  declare category?: Category;

  override connectedCallback(): void {
    super.connectedCallback();
    dependents.set(this, () => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    dependents.delete(this);
  }

  protected override getUpdateComplete(): Promise<boolean> {
    settle();
    return super.getUpdateComplete();
  }

  protected override update(changes: PropertyValues): void {
    super.update(changes);
    const category = checkCategory(this);
    const { vocabulary, labels } = scopeOf(this);
    const { words, symbols } = tableOf(vocabulary, category ?? 'unit');
    const keywords = [
      ...words,
      ...[...symbols].flatMap(([symbol, entries]) =>
        entries.map((entry): [string, Entry] => [symbol, entry]),
      ),
    ];
    const rows = keywords
      .filter(([, entry]) => entry.category === category)
      .map(([keyword, { name, symbol }]) => row('td', [keyword, name, findLabel(labels, name) ?? symbol]));
    const head = create('thead', {}, row('th', ['Keyword', 'Internal name', 'Label']));
    this.renderRoot.replaceChildren(create('table', {}, head, create('tbody', {}, ...rows)));
  }
}
