// `unit-text`: defines every element.
import { CORE_ELEMENTS, define } from './elements/define.js';
import { UnitsFind, UnitsRule, UnitsSwitch, UnitText } from './elements/index.js';

export type * from './elements/tags.js';
export * from './elements/index.js';
export { expandUnits } from './elements/extras/formulas.js';
export { toTeX } from './engine/index.js';

// Rules and finders give settings to quantities, and so come before them. Naming UnitText brings the extras.
define({
  'units-rule': UnitsRule,
  'units-find': UnitsFind,
  ...CORE_ELEMENTS,
  'unit-text': UnitText,
  'units-switch': UnitsSwitch,
});

declare global {
  interface HTMLElementTagNameMap {
    'units-find': UnitsFind;
    'units-rule': UnitsRule;
    'units-switch': UnitsSwitch;
  }
}
