import { toNumber, toSpeech, toText, type Diagnostic, type TypesetResult } from '../engine/core.js';
import { addDiagnostics } from '../engine/internal.js';
import { spellingsOf, unclosedTag } from '../page/content/swallowed.js';
import type { Scope } from '../page/page.js';
import type { Role } from '../page/tree.js';
import { typesetInScope, type Source } from '../page/typeset.js';
import { settle } from './changes.js';
import { hasSwallowed, readChildren, readValue } from './content.js';
import { ROLE } from './dom-tree.js';
import { drawInto, drawSource, leaveColumn, slotAssignmentOf, styles } from './drawing/index.js';
import { DrawingElement } from './drawing-element.js';
import { extras } from './extra.js';
import { report } from './report.js';
import { scopeOf } from './scope.js';
import { keepUntranslated } from './translation.js';

/**
 * What `<unit-text>` and `<digit-text>` share: they find their settings, call the engine and draw.
 *
 * @csspart number - The numbers, with their signs, uncertainties and exponents.
 * @csspart unit - The unit.
 * @csspart result - The converted amount, with its brackets.
 * @cssprop --unit-space - The gap between number and unit.
 * @cssprop --unit-separator-space - The gap between units, where `separator` is one.
 * @cssprop --unit-group-space - The gap between groups of digits.
 * @fires {CustomEvent<Diagnostic>} unit-diagnostic - Once for each thing that was not understood.
 */
export abstract class QuantityElement extends DrawingElement {
  static override properties = { value: {} };
  static override styles = styles;

  /** The source. It wins over the content, which is then a fallback for readers with no script. @attr */
  declare value?: string | number | null;

  /** @internal */
  protected abstract get digitsOnly(): boolean;

  /** The quantity as plain text. */
  get plainText(): string {
    return toText(this.#current());
  }

  /** The phrase that assistive technology gets. */
  get spokenText(): string {
    return toSpeech(this.#current());
  }

  /** What was not understood, in the source or in the settings. */
  get diagnostics(): readonly Diagnostic[] {
    return this.#current().diagnostics;
  }

  /** The first value in `unit`, or as typed. It is `NaN` where the value is not sure or the unit does not fit. */
  valueIn(unit?: string): number {
    settle();
    if (this.digitsOnly || !extras.prose) return toNumber(this.#current(), unit);
    return extras.prose.valueIn(this, this.#source().text, scopeOf(this), unit);
  }

  /** @internal */
  get [ROLE](): Role {
    return 'quantity';
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    leaveColumn(this);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<DrawingElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0] === 'value') extras.prose?.noteNewValue(this);
  }

  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open', slotAssignment: slotAssignmentOf(this) });
  }

  protected override getUpdateComplete(): Promise<boolean> {
    extras.prose?.settle();
    return super.getUpdateComplete();
  }

  /** @internal */
  protected redraw(scope: Scope): void {
    const { text: value } = readValue(this.value);
    try {
      const { result, showsContent } = this.#typeset(scope);
      drawInto(this, result, value, showsContent);
      if (!value && this.firstChild) keepUntranslated(this, scope.settings);
      report(this, result.diagnostics);
    } catch (error) {
      // A browser may be too old for the engine, and must not lose the quantity.
      drawSource(this, value);
      throw error;
    }
  }

  // Results are not kept: typesetting again is cheap, and memory per element is not.
  #current(): TypesetResult {
    settle();
    return this.#typeset(scopeOf(this)).result;
  }

  #source(value = readValue(this.value)): Source {
    return value.text ? value : readChildren(this);
  }

  #typeset(scope: Scope): { result: TypesetResult; showsContent: boolean } {
    const value = readValue(this.value);
    const result = typesetInScope(this.#source(value), scope, this.digitsOnly, (text) =>
      extras.prose?.typeset(this, text, scope),
    );
    if (!value.text) return { result: addDiagnostics(result, value.diagnostics), showsContent: false };
    const showsContent = hasSwallowed(this, () => spellingsOf(value.text, result));
    return {
      result: addDiagnostics(result, showsContent ? [unclosedTag(this.localName)] : []),
      showsContent,
    };
  }
}
