import { DigitText, UnitsConfig, UnitsKeywords, UnitsLabels, UnitsRegister, UnitText } from './core.js';

type Definitions = Record<string, CustomElementConstructor>;

/** Those that others depend on come first, so that a late script draws each quantity once. */
export const CORE_ELEMENTS: Definitions = {
  'units-config': UnitsConfig,
  'units-labels': UnitsLabels,
  'units-register': UnitsRegister,
  'units-keywords': UnitsKeywords,
  'unit-text': UnitText,
  'digit-text': DigitText,
};

export function define(definitions: Definitions): void {
  // A server has no registry, and a page may load the script twice.
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  for (const [name, element] of Object.entries(definitions)) {
    if (registry && !registry.get(name)) registry.define(name, element);
  }
}
