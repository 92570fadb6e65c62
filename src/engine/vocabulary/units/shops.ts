import type { UnitRecord } from '../records.js';

export const SHOPS: readonly UnitRecord[] = [
  { name: 'carat', symbols: ['ct'], equals: '200 milligram' },
  { symbols: ['MP'], category: 'packaged' },
];
