import { ENGINEERING, KILO_TO_GIGA, KILO_TO_PETA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const ENERGY: readonly UnitRecord[] = [
  {
    name: 'watt-hour',
    composed: true,
    symbols: ['Wh'],
    prefixes: ENGINEERING,
    equals: 'watt hour',
    kind: 'energy',
  },
  { symbols: ['Ws'], prefixes: ENGINEERING, equals: 'joule' },
  { symbols: ['Wp'], prefixes: ENGINEERING, equals: 'watt' },
  { name: 'calorie', symbols: ['cal'], prefixes: KILO_TO_GIGA, equals: '4.184 joule' },
  { name: 'food calorie', composed: true, symbols: ['Cal'], category: 'packaged', equals: 'kilocalorie' },
  // Of the International Table, as trade and building use it.
  {
    name: 'British thermal unit',
    symbols: ['Btu', 'BTU'],
    prefixes: KILO_TO_GIGA,
    equals: '1055.05585262 joule',
    system: 'us',
  },
  { symbols: ['therm'], category: 'packaged', equals: '1e5 britishthermalunit', system: 'us' },
  { symbols: ['toe'], prefixes: KILO_TO_PETA, equals: '41.868 gigajoule' },
];
