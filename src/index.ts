// `unit-text`: defines every element.
import { CORE_ELEMENTS, define } from './elements/define.js';
import { UnitsFind, UnitsSwitch, UnitText } from './elements/index.js';

export type * from './elements/tags.js';
export * from './elements/index.js';

// A finder gives settings to the quantities in it, and so comes before them. Naming UnitText brings the extras.
define({ 'units-find': UnitsFind, ...CORE_ELEMENTS, 'unit-text': UnitText, 'units-switch': UnitsSwitch });

declare global {
  interface HTMLElementTagNameMap {
    'units-find': UnitsFind;
    'units-switch': UnitsSwitch;
  }
}
