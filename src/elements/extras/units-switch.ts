import type { Diagnostic } from '../../engine/index.js';
import { asText, type ReaderSystem } from '../../engine/internal.js';
import { checkSystems } from '../../page/extras/systems.js';
import { BaseElement } from '../base-element.js';
import { addDependent, listenForChanges, removeDependent, whenSettled, type Dependent } from '../changes.js';
import { create, showIn } from '../drawing/index.js';
import { browserReader, chooseSystem, findReader } from './reader.js';
import { report } from '../report.js';
import { switchStyles } from './switch-styles.js';

const ENGLISH = { label: 'Units', none: 'As written', metric: 'Metric', us: 'US', uk: 'UK' };

/**
 * Radio buttons with which readers choose their units, for all that is under `system="reader"` on the site.
 *
 * @tagname units-switch
 * @csspart group - The label and the options.
 * @csspart label - The name of the group.
 * @csspart option - A button with its text.
 * @csspart checked - The option that is in force.
 * @csspart radio - A button.
 * @fires {Event} change - When the reader chooses with this switch.
 * @fires {CustomEvent<Diagnostic>} unit-diagnostic - Once for each thing that is wrong with `systems`.
 */
export class UnitsSwitch extends BaseElement implements Dependent {
  static override properties = { systems: {}, label: {}, none: {}, metric: {}, us: {}, uk: {} };
  static override styles = switchStyles;

  /** The options in their order, of `none`, `metric`, `us` and `uk`. @attr */
  declare systems?: string;
  /** The text in place of “Units”. @attr */
  declare label?: string;
  /** The text in place of “As written”. @attr */
  declare none?: string;
  /** The text in place of “Metric”. @attr */
  declare metric?: string;
  /** The text in place of “US”. @attr */
  declare us?: string;
  /** The text in place of “UK”. @attr */
  declare uk?: string;

  /** The options where `systems` is unset. They grow by any system that comes to be the reader's. */
  readonly #usual = new Set<ReaderSystem>(['none', 'metric', 'us']);

  /** The system in force: the reader's choice, or else that of the browser's language. */
  get selected(): ReaderSystem {
    return findReader().system;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    listenForChanges(document);
    addDependent(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeDependent(this);
  }

  /** Drawing the buttons anew would take the focus from them. @internal */
  refresh(): void {
    if (this.#usual.has(this.selected)) this.#showChoice();
    else this.requestUpdate();
  }

  protected override getUpdateComplete(): Promise<boolean> {
    return whenSettled(() => super.getUpdateComplete());
  }

  protected override updated(): void {
    const problems: Diagnostic[] = [];
    this.#usual.add(browserReader().system).add(this.selected);
    const systems = checkSystems(this.systems, problems) ?? [...this.#usual];
    const group = create(
      'div',
      { part: 'group', role: 'radiogroup', 'aria-labelledby': 'label' },
      create('span', { part: 'label', id: 'label' }, this.#drawText('label')),
      ...systems.map((system) => this.#drawOption(system)),
    );
    // Without its end tag, the element holds the rest of the page.
    showIn(this, [group, create('slot')]);
    this.#showChoice();
    report(this, problems);
  }

  #drawText(name: keyof typeof ENGLISH): Element {
    const text = asText(this[name])?.trim();
    return text ? create('bdi', {}, text) : create('bdi', { lang: 'en' }, ENGLISH[name]);
  }

  #drawOption(system: ReaderSystem): Element {
    const radio = create('input', { part: 'radio', type: 'radio', name: 'system', value: system });
    radio.addEventListener('change', () => {
      chooseSystem(system);
      this.#showChoice();
      this.dispatchEvent(new Event('change', { bubbles: true }));
    });
    return create('label', { part: 'option' }, radio, this.#drawText(system));
  }

  #showChoice(): void {
    const { selected } = this;
    for (const radio of this.shadowRoot!.querySelectorAll('input')) {
      radio.checked = radio.value === selected;
      radio.parentElement!.part.toggle('checked', radio.checked);
    }
  }
}
