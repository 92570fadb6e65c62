import { isChangingGradually } from '../changes.js';
import { alignTable, type Member } from './align.js';

/** Keeps a table aligned, from its first member until its last one leaves. */
export class AlignedTable {
  readonly #table: HTMLTableElement;
  readonly #members = new Map<Element, Member>();
  #stopWatching?: () => void;
  #isScheduled = false;
  #alignedSize = '';

  constructor(table: HTMLTableElement) {
    this.#table = table;
  }

  add(member: Member): void {
    this.#members.set(member.host, member);
    this.#stopWatching ??= this.#watch();
    this.#schedule();
  }

  remove(host: Element): void {
    this.#members.delete(host);
    if (this.#members.size > 0) return this.#schedule();
    this.#stopWatching?.();
    this.#stopWatching = undefined;
  }

  /** A table that moves to another document loses all its members first, and so is watched anew there. */
  #watch(): () => void {
    const { fonts, defaultView } = this.#table.ownerDocument;
    const resizes = new (defaultView ?? window).ResizeObserver(() => {
      // Aligning resizes the table, which a ResizeObserver must not do in its own callback.
      if (this.#size() !== this.#alignedSize) this.#onNextFrame(this.#schedule);
    });
    const mutations = new MutationObserver(this.#schedule);
    resizes.observe(this.#table);
    mutations.observe(this.#table, { childList: true, attributes: true, subtree: true });
    fonts.addEventListener('loadingdone', this.#schedule);
    return () => {
      resizes.disconnect();
      mutations.disconnect();
      fonts.removeEventListener('loadingdone', this.#schedule);
      // A frame that was asked of a window that has closed never comes.
      this.#isScheduled = false;
    };
  }

  readonly #schedule = (): void => {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    // The parser adds rows in many small steps, and a reader's choice changes them so.
    if (this.#table.ownerDocument.readyState === 'loading' || isChangingGradually())
      this.#onNextFrame(() => this.#align());
    else queueMicrotask(() => this.#align());
  };

  #align(): void {
    if (!this.#isScheduled) return;
    this.#isScheduled = false;
    alignTable(this.#table, this.#members.values());
    this.#alignedSize = this.#size();
    // WebKit fires no `loadingdone`.
    const { fonts } = this.#table.ownerDocument;
    if (fonts.status === 'loading') void fonts.ready.then(() => this.#onNextFrame(this.#schedule));
  }

  #onNextFrame(callback: () => void): void {
    this.#table.ownerDocument.defaultView?.requestAnimationFrame(callback);
  }

  #size(): string {
    return `${this.#table.offsetWidth} ${this.#table.offsetHeight}`;
  }
}
