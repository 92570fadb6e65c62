import { KILO_TO_GIGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const BIOLOGY: readonly UnitRecord[] = [
  { name: 'base pair', symbols: ['bp'], prefixes: KILO_TO_GIGA, arbitrary: true },
  { symbols: ['CFU'], category: 'packaged', arbitrary: true },
];
