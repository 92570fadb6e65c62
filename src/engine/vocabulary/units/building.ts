import type { UnitRecord } from '../records.js';

export const BUILDING: readonly UnitRecord[] = [
  { symbols: ['gpm'], category: 'packaged', equals: 'gallon / minute', system: 'us' },
  { symbols: ['cfm', 'CFM'], category: 'packaged', equals: 'foot^3 / minute', system: 'us' },
];
