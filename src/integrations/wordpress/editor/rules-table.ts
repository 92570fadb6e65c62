// The settings screen's table of rules: it always ends in an empty row, and gives its rows as markup.
import { setAttributes } from './html.js';
import type { Site } from './site.js';

type Rule = Record<'words' | 'action' | 'to' | 'via', string>;
type Control = HTMLInputElement | HTMLSelectElement;

const controlsIn = (row: Element): Control[] => [...row.querySelectorAll<Control>('[data-field]')];
const isBlank = (row: Element): boolean => controlsIn(row).every(({ value }) => value.trim() === '');

const ruleIn = (row: Element): Rule =>
  Object.fromEntries(controlsIn(row).map(({ dataset, value }) => [dataset.field, value.trim()])) as Rule;

export class RulesTable {
  readonly #body: HTMLTableSectionElement;
  readonly #site: Site;
  #lastIndex: number;

  constructor(table: HTMLTableElement, site: Site) {
    this.#body = table.tBodies[0]!;
    this.#site = site;
    this.#lastIndex = this.#body.rows.length - 1;
    table.addEventListener('input', () => this.#tidy());
    table.addEventListener('click', ({ target }) => {
      if (target instanceof HTMLButtonElement) this.#remove(target.closest('tr')!);
    });
    this.#tidy();
  }

  get rows(): HTMLTableRowElement[] {
    return [...this.#body.rows];
  }

  /** As Rules.php writes it. Nothing for a row with no words. */
  markupOf(row: Element): string {
    const { words, action, to, via } = ruleIn(row);
    if (words === '') return '';
    const rule = document.createElement('units-rule');
    setAttributes(rule, action === '' ? { words, to, via } : { words });
    for (const [name, value] of Object.entries(this.#site.ruleActions[action]!))
      rule.setAttribute(name, value);
    return rule.outerHTML;
  }

  /** What a row that has been begun still needs. */
  lackOf(row: Element): string | undefined {
    const { words, action, to, via } = ruleIn(row);
    if (isBlank(row)) return undefined;
    if (words === '') return this.#site.words.ruleNeedsWords;
    return action + to + via === '' ? this.#site.words.ruleNeedsEffect : undefined;
  }

  #tidy(): void {
    const last = this.rows.at(-1)!;
    if (!isBlank(last)) last.after(this.#blankLike(last));
    for (const row of this.rows) {
      const { action } = ruleIn(row);
      for (const input of row.querySelectorAll<HTMLInputElement>('[data-field="to"], [data-field="via"]')) {
        input.readOnly = action !== '';
      }
    }
  }

  #blankLike(row: Element): Element {
    const blank = row.cloneNode(true) as Element;
    this.#lastIndex++;
    for (const control of controlsIn(blank)) {
      control.name = control.name.replace(/\[\d+\]/, `[${this.#lastIndex}]`);
      control.value = '';
    }
    return blank;
  }

  #remove(row: Element): void {
    const [next] = controlsIn(row.nextElementSibling!);
    row.remove();
    next!.focus();
    next!.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
