import { MICRO_TO_MEGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const MEDICINE: readonly UnitRecord[] = [
  { name: 'international unit', symbols: ['IU'], prefixes: MICRO_TO_MEGA, arbitrary: true },
  { symbols: ['U'], prefixes: MICRO_TO_MEGA, arbitrary: true },
  {
    name: 'microgram',
    composed: true,
    symbols: ['mcg'],
    category: 'packaged',
    equals: '1e-6 gram',
    system: 'metric',
  },
  {
    name: 'cubic centimeter',
    composed: true,
    symbols: ['cc'],
    category: 'packaged',
    equals: 'centimeter^3',
    system: 'metric',
  },
  {
    name: 'beat per minute',
    plural: 'beats per minute',
    composed: true,
    symbols: ['bpm'],
    category: 'packaged',
    equals: '1 / minute',
    kind: 'frequency',
  },
];
