import { ENGINEERING, KILO_TO_GIGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const MECHANICS: readonly UnitRecord[] = [
  {
    name: 'kilogram-force',
    plural: 'kilograms-force',
    symbols: ['kgf'],
    equals: '9.80665 newton',
    system: 'metric',
  },
  {
    name: 'pound-force',
    plural: 'pounds-force',
    symbols: ['lbf'],
    prefixes: KILO_TO_GIGA,
    equals: 'pound kilogramforce / kilogram',
    system: 'us',
  },
  { symbols: ['kip'], category: 'packaged', equals: '1000 poundforce', system: 'us' },
  { symbols: ['slug'], category: 'packaged', equals: 'poundforce second^2 / foot', system: 'us' },
  {
    name: 'newton-meter',
    composed: true,
    symbols: ['Nm'],
    prefixes: ENGINEERING,
    equals: 'newton meter',
    kind: 'torque',
    system: 'metric',
  },
  { symbols: ['Ns'], prefixes: ENGINEERING, equals: 'newton second' },
  {
    name: 'horsepower',
    plural: 'horsepower',
    symbols: ['hp', 'HP'],
    equals: '550 foot poundforce / second',
    system: 'us',
  },
];
