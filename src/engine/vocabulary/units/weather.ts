import type { UnitRecord } from '../records.js';

export const WEATHER: readonly UnitRecord[] = [
  {
    name: 'percent relative humidity',
    plural: 'percent relative humidity',
    composed: true,
    symbols: ['%RH'],
    words: ['% RH'],
    category: 'packaged',
    arbitrary: true,
  },
  { symbols: ['DU'], category: 'packaged', arbitrary: true },
  { symbols: ['PSU', 'psu'], category: 'packaged', arbitrary: true },
  { symbols: ['NTU'], category: 'packaged', arbitrary: true },
];
