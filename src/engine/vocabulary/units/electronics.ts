import { ENGINEERING, KILO_TO_PETA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const ELECTRONICS: readonly UnitRecord[] = [
  { name: 'ampere-hour', composed: true, symbols: ['Ah'], prefixes: ENGINEERING, equals: 'ampere hour' },
  {
    name: 'volt-ampere',
    composed: true,
    symbols: ['VA'],
    prefixes: ENGINEERING,
    equals: 'volt ampere',
    kind: 'apparent power',
  },
  { symbols: ['var', 'VAR'], prefixes: ENGINEERING, equals: 'volt ampere', kind: 'reactive power' },
  { symbols: ['varh'], prefixes: ENGINEERING, equals: 'var hour', kind: 'reactive power' },
  { symbols: ['Vs'], prefixes: ENGINEERING, equals: 'volt second' },
  { symbols: ['As'], prefixes: ENGINEERING, equals: 'ampere second' },
  { symbols: ['Vrms'], prefixes: ENGINEERING, equals: 'volt' },
  { symbols: ['Vpp'], prefixes: ENGINEERING, arbitrary: true },
  { symbols: ['VDC', 'Vdc'], prefixes: ENGINEERING, equals: 'volt' },
  { symbols: ['VAC', 'Vac'], prefixes: ENGINEERING, equals: 'volt' },
  {
    name: 'sample per second',
    plural: 'samples per second',
    composed: true,
    symbols: ['sps', 'SPS'],
    prefixes: KILO_TO_PETA,
    arbitrary: true,
  },
  { symbols: ['AWG'], category: 'packaged', logarithmic: true },
];
