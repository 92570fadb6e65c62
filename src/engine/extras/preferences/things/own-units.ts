// Things that have a unit of their own.
import { LEFT_ALONE, type Thing } from './thing.js';

const left = { reach: 'beside', settings: LEFT_ALONE } as const;

export const OWN_UNITS: Thing[] = [
  { ...left, name: 'nutrient', from: ['g'], reach: 'head', below: '500 g' },
  { ...left, name: 'nutrient', from: ['g'], reach: 'heading', below: '500 g' },
  { ...left, name: 'nutrientOrIngredient', from: ['g'], reach: 'heading', below: '100 g' },
  { ...left, name: 'nutrition', from: ['g'], reach: 'sentence', below: '100 g' },
  // The width of a laptop converts like any other.
  { name: 'dimension', from: ['in', 'mm'], reach: 'beside' },
  { ...left, name: 'screen', from: ['in'] },
  { ...left, name: 'wheel', from: ['in'], atLeast: '10 in', below: '40 in' },
  { ...left, name: 'rucksack', from: ['L'] },
  { ...left, name: 'engine', from: ['L'], below: '10 L' },
  { ...left, name: 'lens', from: ['mm'], reach: 'sentence' },
  { ...left, name: 'gauge', from: ['mm'] },
  { ...left, name: 'race', from: ['m'], multipleOf: 50 },
  // Japanese leaves the “per second” of a wind unsaid.
  { ...left, name: 'windSpeed', from: ['m'], reach: 'clause' },
  // A two-by-four is not 2 by 4 inches.
  { ...left, name: 'timber', from: ['in'], isSize: true, multipleOf: 1, below: '13 in' },
  {
    name: 'torque',
    from: ['lb/ft', 'lb/in', 'N/m', 'kg m', 'kg/m', 'nm'],
    reach: 'sentence',
    brings: {
      means: { nm: 'newton meter' },
      standsFor: {
        'pound/foot': 'lbf ft',
        'pound/inch': 'lbf in',
        'newton/meter': 'N m',
        'kilogram meter': 'kgf m',
        'kilogram/meter': 'kgf m',
      },
      prose: ['nm'],
    },
  },
  {
    name: 'storage',
    from: ['ft³', 'L'],
    reach: 'sentence',
    brings: {
      prefers: {
        metric: { volume: [{ from: ['ft³'], to: 'L' }] },
        us: { volume: [{ from: ['L'], atLeast: '100 L', to: 'ft³' }] },
      },
    },
  },
];
