import type { UnitRecord } from '../records.js';

export const SPORT: readonly UnitRecord[] = [
  // Steps or strokes a minute.
  { symbols: ['spm', 'SPM'] },
  { symbols: ['MET', 'METs'], arbitrary: true },
  { symbols: ['RM'], arbitrary: true },
  { symbols: ['TSS'], arbitrary: true },
];
