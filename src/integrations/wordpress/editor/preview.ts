import type { Site } from './site.js';
import { Stage, type Outcome } from './stage.js';

function line(className: string, text: string): HTMLElement {
  return Object.assign(document.createElement('div'), { className, textContent: text, dir: 'auto' });
}

/** A box that shows a quantity as readers will get it, and what was not understood. */
export class Preview {
  readonly element = document.createElement('div');
  readonly #site: Site;
  readonly #stage: Stage;
  #requests = 0;

  constructor(site: Site) {
    this.#site = site;
    this.#stage = new Stage(site);
    this.element.className = 'unit-text-preview';
    this.element.setAttribute('role', 'status');
  }

  /** Takes the arguments of `Stage.typeset`. */
  async show(quantity: Element, pageHtml: string): Promise<void> {
    const request = ++this.#requests;
    const { text, messages } = await this.#stage
      .typeset(quantity, pageHtml)
      .catch((): Outcome => ({ text: quantity.textContent, messages: [this.#site.words.noPreview] }));
    // An earlier request may have had to wait for a language pack.
    if (request !== this.#requests) return;

    const value = quantity.getAttribute('value');
    if (value) messages.push(this.#site.words.valueWins.replace('%s', () => value));
    const lines = [
      line('unit-text-typeset', text),
      ...messages.map((message) => line('unit-text-diagnostic', message)),
    ];
    // Screen readers would announce the same lines again at every move of the caret.
    if (lines.map(({ outerHTML }) => outerHTML).join('') !== this.element.innerHTML) {
      this.element.replaceChildren(...lines);
    }
  }
}
