import { create } from './html.js';
import { Preview } from './preview.js';
import type { Site } from './site.js';

/** The attributes that the box sets. An empty one is to be removed. */
export type Conversion = Record<'to' | 'via' | 'system', string>;

/** What stands after “Convert to” for a quantity that is not to be converted. */
const NONE = 'none';

const isUnconverted = (quantity: Element): boolean =>
  quantity.getAttribute('system') === NONE && !quantity.hasAttribute('to');

/** The editor's side of the box. */
export interface Owner {
  convert(conversion: Conversion): void;
  /** Puts the caret back in the text. */
  resume(): void;
}

/** What either editor shows under the quantity that holds the caret: its preview, and “Convert to”. */
export class QuantityBox {
  readonly element: HTMLElement;
  readonly #preview: Preview;
  readonly #to = create('input', { type: 'text', size: 8, spellcheck: false });
  readonly #via = create('input', { type: 'text', size: 12, spellcheck: false, placeholder: '125 g/cup' });
  readonly #targets = create('span', { className: 'unit-text-targets' });
  readonly #toRow: HTMLElement;
  readonly #viaRow: HTMLElement;
  #isEdited = false;
  #shown?: { quantity: Element; pageHtml: string; owner: Owner };

  constructor(site: Site) {
    const { convertTo, via, keepUnit } = site.words;
    const row = (...parts: Node[]): HTMLElement => create('div', { className: 'unit-text-row' }, ...parts);
    this.#preview = new Preview(site);
    const keep = this.#buttonFor(NONE, keepUnit);
    this.#toRow = row(create('label', {}, convertTo, this.#to), this.#targets, keep);
    this.#viaRow = row(create('label', {}, via, this.#via));
    this.element = create(
      'div',
      { className: 'unit-text-box' },
      this.#preview.element,
      this.#toRow,
      this.#viaRow,
    );
    this.element.addEventListener('input', () => {
      this.#isEdited = true;
      void this.#update();
    });
    // An editor may take the focus back when its text changes: so not between the fields, and ahead of a click.
    const applyOnLeaving = (next: EventTarget | null): void => {
      if (this.#isEdited && !this.element.contains(next as Node | null)) this.#apply();
    };
    this.element.addEventListener('focusout', ({ relatedTarget }) => applyOnLeaving(relatedTarget));
    document.addEventListener('pointerdown', ({ target }) => applyOnLeaving(target), true);
    this.element.addEventListener('keydown', (event) => this.#handleKey(event));
  }

  /** `quantity` and `pageHtml` are as for `Stage.typeset`. */
  async show(quantity: Element, pageHtml: string, owner: Owner): Promise<void> {
    this.#shown = { quantity, pageHtml, owner };
    this.#toRow.hidden = quantity.localName !== 'unit-text';
    if (!this.element.contains(document.activeElement)) this.#fill(quantity);
    await this.#update();
  }

  focus(): void {
    this.#to.focus();
    this.#to.select();
  }

  get #conversion(): Conversion {
    const [to, via] = [this.#to.value.trim(), this.#via.value.trim()];
    if (to.toLowerCase() === NONE) return { to: '', via, system: NONE };
    const { quantity } = this.#shown!;
    return { to, via, system: isUnconverted(quantity) ? '' : (quantity.getAttribute('system') ?? '') };
  }

  #fill(quantity: Element): void {
    this.#isEdited = false;
    this.#to.value = isUnconverted(quantity) ? NONE : (quantity.getAttribute('to') ?? '');
    this.#via.value = quantity.getAttribute('via') ?? '';
    this.#viaRow.hidden = this.#via.value === '';
  }

  #apply(): void {
    this.#isEdited = false;
    this.#shown?.owner.convert(this.#conversion);
  }

  #handleKey(event: KeyboardEvent): void {
    // TinyMCE's toolbars would take the arrow keys and Tab.
    event.stopPropagation();
    if (!this.#shown || event.isComposing) return;
    if (event.key === 'Escape') this.#fill(this.#shown.quantity);
    else if (event.key === 'Enter' && event.target instanceof HTMLInputElement) this.#apply();
    else return;
    event.preventDefault();
    void this.#update();
    this.#shown.owner.resume();
  }

  async #update(): Promise<void> {
    if (!this.#shown) return;
    const { quantity, pageHtml } = this.#shown;
    const outcome = await this.#preview.show(quantity, pageHtml, this.#conversion);
    if (!outcome) return;
    // Cups become grams only with a fact, which few conversions need.
    if (this.#conversion.to !== '' && outcome.diagnostics.length > 0) this.#viaRow.hidden = false;
    // Drawing the same buttons again would take the focus from the one that was pressed.
    if (outcome.targets.join('') !== this.#targets.textContent) {
      this.#targets.replaceChildren(...outcome.targets.map((unit) => this.#buttonFor(unit)));
    }
    for (const button of this.#toRow.querySelectorAll('button')) {
      button.setAttribute('aria-pressed', String(button.value === this.#to.value.trim()));
    }
  }

  #buttonFor(value: string, label = value): HTMLElement {
    const button = create('button', { type: 'button', value }, label);
    button.addEventListener('click', () => {
      this.#to.value = this.#to.value.trim() === value ? '' : value;
      this.#apply();
      this.#shown?.owner.resume();
    });
    return button;
  }
}
