import type { Category, Diagnostic } from '../engine/core.js';
import { findLabel, type Context } from '../engine/internal.js';
import { categoryOf } from '../page/category.js';
import { unclosedTag } from '../page/content/swallowed.js';
import type { Scope } from '../page/page.js';
import type { Role } from '../page/tree.js';
import { hasSwallowed } from './content.js';
import { ROLE } from './dom-tree.js';
import { create, showIn } from './drawing/index.js';
import { DrawingElement } from './drawing-element.js';
import { report } from './report.js';

const row = (cell: string, texts: string[]): Element =>
  create('tr', {}, ...texts.map((text) => create(cell, { align: 'left' }, text)));

function drawTable({ vocabulary, labels }: Context, wanted?: Category): Element {
  // A keyword can be both a word and a symbol.
  const rows = new Map<string, Element>();
  for (const { keyword, entry, isSymbol } of vocabulary.listKeywords()) {
    const { category, name, symbol } = entry;
    // Any word is also read with an s, which need not be English: “soliduss”.
    const onlyAddsS = !isSymbol && keyword.endsWith('s') && rows.has(`${keyword.slice(0, -1)} ${name}`);
    if (category !== wanted || onlyAddsS) continue;
    rows.set(`${keyword} ${name}`, row('td', [keyword, name, findLabel(labels, name) ?? symbol]));
  }
  const heading = row('th', ['Keyword', 'Internal name', 'Label']);
  return create('table', { cellpadding: '6' }, heading, ...rows.values());
}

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
  get [ROLE](): Role {
    return 'keywords';
  }

  /** @internal */
  protected redraw({ context }: Scope): void {
    const problems: Diagnostic[] = [];
    const drawing = [drawTable(context, categoryOf(this.category, problems))];
    if (hasSwallowed(this, () => [])) {
      problems.push(unclosedTag(this.localName));
      drawing.push(create('slot'));
    }
    showIn(this, drawing);
    report(this, problems);
  }
}
