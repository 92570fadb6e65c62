import type { PropertyDeclarations } from 'lit';
import { toNumber, toSpeech, toText, type Diagnostic, type TypesetResult } from '../engine/core.js';
import { addDiagnostics } from '../engine/internal.js';
import { spellingsOf, unclosedTag } from '../page/content/swallowed.js';
import type { Scope } from '../page/page.js';
import { sourceOf, type Source } from '../page/source.js';
import type { Role } from '../page/tree.js';
import { scopeFor, typesetInScope } from '../page/typeset.js';
import { settle } from './changes.js';
import { hasSwallowed, readChildren } from './content.js';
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
  static override properties: PropertyDeclarations = { value: {} };
  static override styles = styles;

  /** The source. It wins over the content, which is then a fallback for readers with no script. @attr */
  declare value?: string | number | null;

  /** A number is kept as a string, so this remembers that JavaScript printed it. */
  #isNumber = false;

  /** @internal */
  protected abstract get digitsOnly(): boolean;

  /** @internal */
  protected abstract get givenUnit(): unknown;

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
    const scope = scopeOf(this);
    const source = this.#source(scope);
    return extras.prose.valueIn(this, source.text, scopeFor(source, scope), unit);
  }

  /** @internal */
  get [ROLE](): Role {
    return 'quantity';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.digitsOnly) extras.prose?.noteArrival(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    leaveColumn(this);
  }

  /** @internal */
  override requestUpdate(...change: Parameters<DrawingElement['requestUpdate']>): void {
    const [name] = change;
    const isNumber = typeof this.value === 'number';
    super.requestUpdate(...change);
    if (name === 'value' && isNumber !== this.#isNumber) {
      this.#isNumber = isNumber;
      super.requestUpdate();
    }
    if (name === 'value' || name === 'unit') extras.prose?.noteNewValue(this);
  }

  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open', slotAssignment: slotAssignmentOf(this) });
  }

  protected override getUpdateComplete(): Promise<boolean> {
    extras.prose?.settle(this);
    return super.getUpdateComplete();
  }

  /** @internal */
  protected redraw(scope: Scope): void {
    const source = this.#source(scope);
    // A number in the content is drawn with its unit, as a value is.
    const value = source.text === source.content ? '' : source.text;
    try {
      const { result, showsContent } = this.#typeset(scope, source);
      drawInto(this, result, value, showsContent);
      if (source.content) keepUntranslated(this, scope.settings);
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
    extras.prose?.settle(this);
    return this.#typeset(scopeOf(this)).result;
  }

  #source({ settings }: Scope): Source {
    const given = {
      value: this.value === undefined && this.hasAttribute('value') ? null : this.value,
      unit: this.givenUnit,
      isNumber: this.#isNumber,
    };
    return sourceOf(given, () => readChildren(this), settings);
  }

  #typeset(scope: Scope, source = this.#source(scope)): { result: TypesetResult; showsContent: boolean } {
    const result = typesetInScope(source, scope, this.digitsOnly, (text, own) =>
      extras.prose?.typeset(this, text, own),
    );
    const showsContent =
      source.content === undefined && hasSwallowed(this, () => spellingsOf(source.text, result));
    return {
      result: addDiagnostics(result, showsContent ? [unclosedTag(this.localName)] : []),
      showsContent,
    };
  }
}
