import type { PropertyValues } from 'lit';
import { asText } from '../../engine/internal.js';
import type { Role } from '../../page/tree.js';
import { addDependent, announceChange, removeDependent, settle, type Dependent } from '../changes.js';
import { ROLE } from '../dom-tree.js';
import { report } from '../report.js';
import { UnitsConfig } from '../units-config.js';
import { findIn, findingComplete, refreshIn } from './finding/index.js';
import { select, Selector, watchMatches } from './finding/selectors.js';

/**
 * A `<units-config>` that also marks the quantities in its text, with `form="typed"` unless it says otherwise.
 *
 * @tagname units-find
 * @fires {CustomEvent<Diagnostic>} unit-diagnostic - Once for each selector that is invalid or matches nothing.
 */
export class UnitsFind extends UnitsConfig implements Dependent {
  static override properties = { ...UnitsConfig.properties, for: {}, except: {} };

  /** A selector. What matches is treated as if it stood inside, now or later. @attr */
  declare for?: string;
  /** A selector of what to leave alone. @attr */
  declare except?: string;

  /** Those of `for` and `except`, while either is in force. */
  #selectors: Selector[] = [];
  #observer?: MutationObserver;
  #deselect?: () => void;

  /** @internal */
  override get [ROLE](): Role {
    return 'finder';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addDependent(this);
    this.#select();
    findIn(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeDependent(this);
    this.#select();
  }

  /** @internal */
  refresh(): void {
    for (const element of [this, ...(this.#selectors[0]?.matches ?? [])]) refreshIn(element);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('for') || changed.has('except')) this.#select();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    if (this.#observer?.takeRecords().length) this.#followMatches();
    settle();
    await findingComplete();
    return super.getUpdateComplete();
  }

  #select(): void {
    const texts = [this.for, this.except].map((given) =>
      this.isConnected ? (asText(given) ?? '').trim() : '',
    );
    if (texts.every((text, index) => text === (this.#selectors[index]?.text ?? ''))) return;
    const formerMatches = this.#selectors.flatMap(({ matches }) => [...matches]);
    this.#deselect?.();
    this.#observer?.disconnect();
    this.#selectors = texts.map((text) => new Selector(this, text));
    if (texts.some(Boolean)) {
      this.#deselect = select(this, this.#selectors[0]!, this.#selectors[1]!);
      this.#observer = watchMatches(this.getRootNode(), this.#selectors, () => this.#followMatches());
    }
    this.#followMatches([this, ...formerMatches]);
  }

  #followMatches(also: Element[] = []): void {
    const changed = [...also, ...this.#selectors.flatMap((selector) => selector.update())];
    if (changed.length > 0) announceChange(this.ownerDocument);
    changed.forEach(findIn);
    report(
      this,
      this.#selectors.flatMap(({ diagnostics }) => diagnostics),
    );
  }
}
