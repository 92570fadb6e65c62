import type { UnitRecord } from '../records.js';

export const DRILLING: readonly UnitRecord[] = [
  { name: 'barrel', symbols: ['bbl'], equals: '42 usgallon', system: 'us' },
  { symbols: ['CCF'], category: 'packaged', equals: '100 foot^3', system: 'us' },
  { symbols: ['MCF'], category: 'packaged', equals: '1000 foot^3', system: 'us' },
];
