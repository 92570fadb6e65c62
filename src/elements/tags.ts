// Tells TypeScript which class each of the core's tags stands for.
import type { Diagnostic } from '../engine/core.js';
import type { DigitText, UnitsConfig, UnitsKeywords, UnitsLabels, UnitsRegister, UnitText } from './core.js';

declare global {
  interface HTMLElementTagNameMap {
    'unit-text': UnitText;
    'digit-text': DigitText;
    'units-config': UnitsConfig;
    'units-labels': UnitsLabels;
    'units-register': UnitsRegister;
    'units-keywords': UnitsKeywords;
  }
  interface GlobalEventHandlersEventMap {
    'unit-diagnostic': CustomEvent<Diagnostic>;
  }
}
