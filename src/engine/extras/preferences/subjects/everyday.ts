import type { Subject } from '../records.js';
import { ANGLES, NAMED_SCALE, warmthBy } from '../things/degrees.js';
import { OUNCES } from '../things/ounces.js';
import { OWN_UNITS } from '../things/own-units.js';

export const LITERS = ['mL', 'cL', 'dL', 'L'];

export const everyday: Subject = {
  means: {
    F: 'fahrenheit',
    C: 'celsius',
    '′': 'foot',
    '″': 'inch',
    Ft: 'foot',
    Gal: 'gallon',
    MM: 'millimeter',
  },
  sizes: { calorie: 'foodcalorie' },
  // Mechanics write these for a torque.
  standsFor: { 'foot/pound': 'lbf ft', 'inch/pound': 'lbf in' },
  prose: ['F', 'C', '′', '″'],
  isInformal: true,
  // A “cool” phone may fold by 120 degrees, so such a word has to stand close.
  things: [
    ...ANGLES,
    NAMED_SCALE,
    ...warmthBy('temperature', 'sentence'),
    ...warmthBy('warmth', 'beside'),
    ...OUNCES,
    ...OWN_UNITS,
  ],
  prefers: {
    us: {
      length: [
        { from: ['mm', 'cm'], below: '3 mm' },
        { from: ['m'], below: '0.3 m', to: 'in' },
        { from: ['m'], isHedged: true, multipleOf: 1, below: '2 m', to: 'ft', steps: ['1'] },
        // People's heights.
        { from: ['cm'], atLeast: '140 cm', below: '230 cm', to: 'ft in' },
        { from: ['km'], below: '0.3 km', to: 'ft' },
      ],
      area: [{ from: ['mm²'] }, { from: ['m²'], atLeast: '20000 m²', to: 'ac' }],
      volume: [
        { from: ['mm³', 'cc'] },
        // An engine.
        { from: ['L'], isAdjective: true, below: '10 L' },
        { from: LITERS, below: '30 mL' },
        { from: LITERS, below: '1 L', to: 'US fl oz' },
        { from: LITERS, below: '3.7 L', to: 'US qt' },
        { from: LITERS, to: 'US gal' },
      ],
      mass: [
        { from: ['g', 'kg'], below: '10 g' },
        { from: ['g', 'kg'], below: '1 lb', to: 'oz' },
        { from: ['g'], to: 'lb' },
      ],
      speed: [{ from: ['m/s'], to: 'mph' }],
      // Only an engine's kilowatts are horsepower.
      power: [{ from: ['kW'] }],
    },
    metric: {
      length: [
        { from: ['ft', 'yd'], below: '1 m', to: 'cm' },
        { from: ['mi'], below: '0.6 mi', to: 'm' },
      ],
      area: [
        { from: ['ft²'], below: '0.1 m²', to: 'cm²' },
        { from: ['ac'], below: '0.5 ac', to: 'm²' },
      ],
      volume: [
        { from: ['in³'], below: '1 L', to: 'cm³' },
        { from: ['ft³'], to: 'm³' },
        { from: ['yd³'], to: 'm³' },
        { below: '1 L', to: 'mL' },
        { below: '1000000 L', to: 'L' },
      ],
      mass: [
        { from: ['oz', 'lb'], below: '1 kg', to: 'g' },
        { from: ['oz'], to: 'kg' },
      ],
      speed: [{ from: ['ft/s'], to: 'm/s' }],
      // Those of a stove are per hour, though nobody says so.
      energy: [{ from: ['BTU'] }],
    },
  },
};
