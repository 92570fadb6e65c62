import type { UnitRecord } from '../records.js';

export const SPORT: readonly UnitRecord[] = [
  // Steps or strokes a minute.
  { symbols: ['spm', 'SPM'] },
  { symbols: ['MET', 'METs'], arbitrary: true },
  { symbols: ['RM'], arbitrary: true },
  { symbols: ['TSS'], arbitrary: true },
  // What an effort is a percentage of, or is rated by.
  { symbols: ['FTP'] },
  { symbols: ['HRmax', 'MHR'] },
  { symbols: ['VO₂max', 'VO2max'] },
  { symbols: ['RPE'] },
];
