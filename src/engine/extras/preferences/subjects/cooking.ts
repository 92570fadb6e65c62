import { like, type Preference } from '../records.js';
import { COOKING_HEAT } from '../things/degrees.js';
import { CUPS_OF_SOLIDS } from '../things/ingredients.js';
import { OUNCES_OF_INGREDIENTS } from '../things/ounces.js';
import type { Thing } from '../things/thing.js';
import { everyday, LITERS } from './everyday.js';

/** A cook's fraction may be off by this many percent. A cup of 250 mL is off by six. */
const within = 7;

/** As they stand, with no `from`, they hold for the cups and pints of other countries. */
const SPOONS_AND_CUPS: Preference[] = [
  { below: '14 mL', to: 'tsp', steps: ['1/4'], within },
  { below: '55 mL', to: 'tbsp', steps: ['1/2'], within },
  { below: '14 mL', to: 'tsp', steps: ['1/8'], within },
  { below: '55 mL', to: 'tsp', steps: ['1'], within },
  { below: '55 mL', to: 'tsp', steps: ['1/2'], within },
  { below: '2 L', to: 'cup', steps: ['1/4', '1/3'], within },
  { below: '170 mL', to: 'tbsp', steps: ['1'], within },
  { below: '2 L', to: 'cup', steps: ['1/8'], within },
  { atLeast: '2 L', below: '12 L', to: 'qt', steps: ['1/4'], within },
];

/** A bar measures in fluid ounces. */
const COCKTAILS: Thing = {
  name: 'cocktail',
  from: LITERS,
  reach: 'measured',
  atLeast: '10 mL',
  below: '200 mL',
  brings: {
    prefers: {
      us: {
        volume: [
          { from: LITERS, to: 'US fl oz', steps: ['1/4', '1/3'], within },
          { from: LITERS, to: 'US fl oz' },
        ],
      },
    },
  },
};

/** Tins come in whole inches, and a knife does without decimals. */
const INCHES: Preference[] = [
  { steps: ['1'], within: 3 },
  { steps: ['1/2'], within },
  { steps: ['1/4'], within },
  { steps: ['1/8'] },
  { steps: ['1/16'] },
].map((rounding) => ({ from: ['mm', 'cm'], atLeast: '3 mm', below: '100 cm', to: 'in', ...rounding }));

export const cooking = like(everyday, {
  means: {
    T: 'tablespoon',
    Tb: 'tablespoon',
    t: 'teaspoon',
    c: 'cup',
    pt: 'pint',
    gr: 'gram',
    ML: 'milliliter',
  },
  // Recipes also write `2 C` for cups.
  sureFrom: { C: 13 },
  prose: ['T', 'Tb', 't', 'c', 'cup', 'cups', 'pt', 'pints', 'g', 'gr', 'pounds'],
  // Minutes, and tablespoons.
  unsafeInProse: ['m', 'TB'],
  things: [...COOKING_HEAT, ...CUPS_OF_SOLIDS, ...OUNCES_OF_INGREDIENTS, COCKTAILS],
  prefers: {
    us: {
      temperature: [
        { from: ['°C'], atLeast: '110 °C', below: '300 °C', multipleOf: 10, to: '°F', steps: ['25'] },
        // Below this, the fives are the stages of sugar.
        { from: ['°C'], atLeast: '160 °C', below: '300 °C', multipleOf: 5, to: '°F', steps: ['25'] },
      ],
      length: INCHES,
      volume: [
        { from: ['metric cup'] },
        ...SPOONS_AND_CUPS.map((preference) => ({
          ...preference,
          from: [...LITERS, 'cc', 'Australian tablespoon'],
        })),
        ...SPOONS_AND_CUPS,
      ],
    },
    metric: {
      length: [
        { from: ['in'], below: '1 in', to: 'mm', steps: ['1'] },
        { from: ['in'], atLeast: '2 in', to: 'cm', steps: ['1'], within },
      ],
      temperature: [
        { from: ['°F'], atLeast: '225 °F', below: '575 °F', multipleOf: 25, to: '°C', steps: ['10'] },
      ],
    },
  },
});
