import { MICRO_TO_MEGA, SMALL } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const CHEMISTRY: readonly UnitRecord[] = [
  { name: 'molar', plural: 'molar', symbols: ['M'], prefixes: SMALL, equals: 'mole / liter' },
  { name: 'equivalent', symbols: ['Eq'], prefixes: MICRO_TO_MEGA, arbitrary: true },
  { name: 'osmole', symbols: ['Osm'], prefixes: MICRO_TO_MEGA, arbitrary: true },
];
