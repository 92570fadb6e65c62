import { forAuthor } from './advice.js';
import { create } from './html.js';
import type { Site } from './site.js';
import { Stage, type Outcome } from './stage.js';

const line = (className: string, text: string): HTMLElement =>
  create('div', { className, dir: 'auto' }, text);

/** Shows a quantity as readers will get it, and what was not understood. */
export class Preview {
  readonly element = create('div', { className: 'unit-text-preview' });
  readonly #stage: Stage;
  readonly #words: Site['words'];
  #requests = 0;

  constructor(site: Site) {
    this.#words = site.words;
    this.#stage = new Stage(site);
    this.element.setAttribute('role', 'status');
  }

  /** Takes the arguments of `Stage.typeset`. Gives nothing if that failed, or a later request has overtaken it. */
  async show(quantity: Element, pageHtml: string, settings = {}): Promise<Outcome | undefined> {
    const request = ++this.#requests;
    const outcome = await this.#stage.typeset(quantity, pageHtml, settings).catch(() => undefined);
    if (request !== this.#requests) return undefined;

    const messages = outcome?.diagnostics.map((one) => forAuthor(one, this.#words)) ?? [
      this.#words.noPreview,
    ];
    const value = quantity.getAttribute('value');
    const source = `${value} ${quantity.getAttribute('unit') ?? ''}`.trim();
    if (value) messages.push(this.#words.valueWins.replace('%s', () => source));
    const lines = [
      line('unit-text-typeset', outcome?.text ?? quantity.textContent),
      ...messages.map((message) => line('unit-text-diagnostic', message)),
    ];
    // Screen readers would announce the same lines again at every move of the caret.
    if (lines.map(({ outerHTML }) => outerHTML).join('') !== this.element.innerHTML) {
      this.element.replaceChildren(...lines);
    }
    return outcome;
  }
}
