export { DigitText } from './digit-text.js';
export { UnitText } from './unit-text.js';
export { UnitsConfig } from './units-config.js';
export { UnitsKeywords } from './units-keywords.js';
export { UnitsLabels } from './units-labels.js';
export { UnitsRegister } from './units-register.js';
