import type { Diagnostic } from '../engine/diagnostic.js';
import { toSpeech, toText } from '../engine/output/text.js';
import { runPipeline, type TypesetResult } from '../engine/pipeline.js';
import { settle, watch } from './changes.js';
import { readContent } from './content.js';
import { drawInto, leaveColumn, styles } from './drawing/index.js';
import { DrawingElement } from './drawing-element.js';
import { report } from './report.js';
import { scopeOf, type Scope } from './scope.js';

// The parser may add the text after the element connects; React edits the text node, and Vue replaces it.
const CONTENT = { childList: true, characterData: true, subtree: true };

/**
 * What `<unit-text>` and `<digit-text>` share: they find their settings, call the engine and draw.
 *
 * @csspart number - The numbers, with their signs, uncertainties and exponents.
 * @csspart unit - The unit.
 * @cssprop --unit-space - The gap between number and unit.
 * @cssprop --unit-separator-space - The gap between units, where `separator` is one.
 * @cssprop --unit-group-space - The gap between groups of digits.
 * @fires {CustomEvent<Diagnostic>} unit-diagnostic - Once for each thing that was not understood.
 */
export abstract class QuantityElement extends DrawingElement {
  static override properties = { value: {} };
  static override styles = styles;

  /** The source. It wins over the content, and is safe from Markdown. @attr */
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

  constructor() {
    super();
    watch(this, CONTENT);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    leaveColumn(this);
  }

  /** Without the styles: Lit's sheets fit only the document that made them, so `drawInto` brings its own. */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow({ mode: 'open' });
  }

  /** @internal */
  protected redraw(scope: Scope): void {
    const result = this.#typeset(scope);
    drawInto(this, result);
    report(this, result.diagnostics);
  }

  // Results are not kept: typesetting again is cheap, and memory per element is not.
  #current(): TypesetResult {
    settle();
    return this.#typeset(scopeOf(this));
  }

  #typeset(scope: Scope): TypesetResult {
    const found = [...scope.problems];
    const source =
      String(this.value ?? '') || (this.firstElementChild ? readContent(this, found) : this.textContent);
    const result = runPipeline(source, scope, this.digitsOnly);
    return found.length ? { ...result, diagnostics: [...found, ...result.diagnostics] } : result;
  }
}
