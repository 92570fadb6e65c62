import type { Diagnostic } from '../../../engine/index.js';
import type { UnitsRegister, UnitText } from '../../../index.js';
import { configOf, DISGUISE } from './configs.js';
import { create, defaultsOf, parse, setAttributes } from './html.js';
import type { Site } from './site.js';
import { targetsFor } from './targets.js';

/** What readers would get for a quantity. */
export interface Outcome {
  text: string;
  diagnostics: readonly Diagnostic[];
  /** Common units that it can be converted to. */
  targets: string[];
}

const PAGE_WIDE = 'units-labels, units-register, units-rule, units-config[name]';
const BLOCKS = 'p, li, td, th, h1, h2, h3, h4, h5, h6, [contenteditable="true"]';
/** Both editors park the caret on this character, and never save it. */
const CARET_HOLDER = '\ufeff';
const LANGUAGE_ATTRIBUTES = ['lang', 'source-lang', 'language'];

/**
 * A hidden frame in which the real elements typeset copies of quantities. In the editor's own document they
 * would hide the text that the author is editing.
 */
export class Stage {
  readonly #site: Site;
  readonly #scripts = new Map<string, Promise<void>>();
  #document?: Promise<Document>;

  constructor(site: Site) {
    this.#site = site;
  }

  /** Typesets `quantity` where it stands, with the page-wide elements of `pageHtml` and these `settings`. */
  async typeset(quantity: Element, pageHtml: string, settings: Record<string, string>): Promise<Outcome> {
    const copy = shallowCopy(quantity) as UnitText;
    setAttributes(copy, settings);
    copy.append(...parse(quantity.innerHTML.replaceAll(CARET_HOLDER, '')).childNodes);
    const page = this.#pageOf(pageHtml);
    page.append(inSurroundings(inSentence(copy, quantity), quantity));
    // The author's own units would show no conversion, and none of its problems.
    for (const element of page.querySelectorAll('[system="reader"]')) element.setAttribute('system', 'other');

    (await this.#readyFor(page)).body.replaceWith(page);
    return {
      text: copy.plainText,
      diagnostics: copy.diagnostics,
      targets: copy.localName === 'unit-text' ? targetsFor(copy) : [],
    };
  }

  /** The wrong values in the presets, registrations and rules of `pageHtml`. */
  async problemsIn(pageHtml: string): Promise<string[]> {
    const page = this.#pageOf(pageHtml);
    for (const preset of page.querySelectorAll('units-config')) {
      const probe = parse('<unit-text>1 m</unit-text>').firstElementChild!;
      probe.setAttribute('preset', preset.getAttribute('name')!);
      page.append(probe);
    }
    const problems = new Set<string>();
    page.addEventListener('unit-diagnostic', ({ detail }) => {
      if (detail.code === 'invalid-setting') problems.add(detail.message);
    });
    (await this.#readyFor(page)).body.replaceWith(page);
    const reporters = page.querySelectorAll<UnitText | UnitsRegister>(
      'unit-text, units-register, units-rule',
    );
    await Promise.all([...reporters].map((element) => element.updateComplete));
    return [...problems];
  }

  #pageOf(pageHtml: string): HTMLElement {
    const forSwitch = pageHtml.includes('<units-switch') ? defaultsOf({ system: 'reader' }) : '';
    const page = parse('');
    page.lang = this.#site.lang;
    page.append(...[...parse(pageHtml + forSwitch).querySelectorAll(PAGE_WIDE)].map(shallowCopy));
    return page;
  }

  async #readyFor(page: Element): Promise<Document> {
    const stage = await (this.#document ??= openFrame());
    const urls = [this.#site.scriptUrl, ...this.#packsFor(page)];
    await Promise.all(urls.map((url) => this.#load(stage, url)));
    return stage;
  }

  #packsFor(page: Element): string[] {
    const tags = [page, ...page.querySelectorAll('*')].flatMap((element) =>
      LANGUAGE_ATTRIBUTES.flatMap((name) => element.getAttribute(name) ?? []),
    );
    return tags.flatMap((tag) => {
      const subtags = tag.trim().toLowerCase().split(/[-_]/);
      const fallbacks = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
      const served = fallbacks.find((fallback) => Object.hasOwn(this.#site.packUrls, fallback));
      return served === undefined ? [] : this.#site.packUrls[served]!;
    });
  }

  #load(stage: Document, url: string): Promise<void> {
    const loading =
      this.#scripts.get(url) ??
      new Promise<void>((resolve, reject) => {
        const script = Object.assign(stage.createElement('script'), { src: url });
        script.addEventListener('load', () => resolve());
        script.addEventListener('error', () => {
          this.#scripts.delete(url);
          reject(new Error(`${url} did not load.`));
        });
        stage.head.append(script);
      });
    this.#scripts.set(url, loading);
    return loading;
  }
}

function openFrame(): Promise<Document> {
  const frame = document.createElement('iframe');
  frame.style.display = 'none';
  frame.srcdoc = '<!doctype html><body>';
  return new Promise((resolve) => {
    frame.addEventListener('load', () => resolve(frame.contentDocument!), { once: true });
    document.body.append(frame);
  });
}

/** A copy with no content and no event handlers. */
function shallowCopy(element: Element): Element {
  const copy = element.cloneNode(false) as Element;
  for (const name of copy.getAttributeNames()) if (name.startsWith('on')) copy.removeAttribute(name);
  return copy;
}

/** Puts `copy` between the words that are beside `original`, which tell “by 2 °C” from “to 2 °C”. */
function inSentence(copy: Element, original: Element): Element {
  const block = original.closest(BLOCKS) ?? original;
  const [before, after] = [new Range(), new Range()];
  for (const range of [before, after]) range.selectNodeContents(block);
  before.setEnd(original, 0);
  after.setStart(original, original.childNodes.length);
  const textOf = (range: Range): string => range.toString().replaceAll(CARET_HOLDER, '');
  return create('p', {}, textOf(before), copy, textOf(after));
}

/** Wraps `copy` in the configs and languages that are around `original`. The `lang` of the root is the editor's own. */
function inSurroundings(copy: Element, original: Element): Element {
  let outermost = copy;
  for (let parent = original.parentElement; parent; parent = parent.parentElement) {
    if (!parent.matches(`units-config, [${DISGUISE}], [lang]:not(html, body)`)) continue;
    const disguise = parent.getAttribute(DISGUISE);
    const wrapper = disguise === null ? shallowCopy(parent) : configOf(disguise);
    wrapper.append(outermost);
    outermost = wrapper;
  }
  return outermost;
}
