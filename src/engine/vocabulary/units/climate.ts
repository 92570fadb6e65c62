import { KILO_TO_GIGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const CLIMATE: readonly UnitRecord[] = [
  // Masses of carbon.
  { symbols: ['tC'], prefixes: KILO_TO_GIGA, arbitrary: true },
  { symbols: ['gC'], prefixes: ['m', 'k', 'M', 'T', 'P'], equals: 'tc / 1e6' },
  { symbols: ['Mha'], equals: '1e6 hectare', system: 'metric' },
  { symbols: ['kha'], equals: '1000 hectare', system: 'metric' },
  { symbols: ['gha'], arbitrary: true },
];
