import type { UnitText } from '../../../index.js';
import { configOf, DISGUISE } from './configs.js';
import { parse } from './html.js';
import type { Site } from './site.js';

/** What readers would get for a quantity. */
export interface Outcome {
  text: string;
  messages: string[];
}

const PAGE_WIDE = 'units-labels, units-register, units-config[name]';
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

  /** Typesets `quantity` where it stands, with the page-wide elements of `pageHtml`. */
  async typeset(quantity: Element, pageHtml: string): Promise<Outcome> {
    const copy = shallowCopy(quantity) as UnitText;
    copy.append(...parse(quantity.innerHTML.replaceAll(CARET_HOLDER, '')).childNodes);
    const page = parse('');
    page.lang = this.#site.lang;
    for (const element of parse(pageHtml).querySelectorAll(PAGE_WIDE)) page.append(shallowCopy(element));
    page.append(inSurroundings(copy, quantity));

    const stage = await (this.#document ??= openFrame());
    const urls = [this.#site.scriptUrl, ...this.#packsFor(page)];
    await Promise.all(urls.map((url) => this.#load(stage, url)));
    stage.body.replaceWith(page);
    return { text: copy.plainText, messages: copy.diagnostics.map(({ message }) => message) };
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
