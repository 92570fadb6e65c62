import type { UnitRecord } from '../records.js';

export const LEVELS: readonly UnitRecord[] = [
  { name: 'bel', symbols: ['B'], logarithmic: true },
  { name: 'decibel', symbols: ['dB'], equals: 'bel / 10' },
  { name: 'neper', symbols: ['Np'], prefixes: ['m', 'c'], logarithmic: true },
  { name: 'decibel-milliwatt', composed: true, symbols: ['dBm'], logarithmic: true },
  { symbols: ['dBA'], category: 'packaged', logarithmic: true },
  { symbols: ['dBC'], category: 'packaged', logarithmic: true },
  { symbols: ['dBW'], category: 'packaged', logarithmic: true },
  { symbols: ['dBV'], category: 'packaged', logarithmic: true },
  { symbols: ['dBµV'], category: 'packaged', logarithmic: true },
  { symbols: ['dBu'], category: 'packaged', logarithmic: true },
  { symbols: ['dBi'], category: 'packaged', logarithmic: true },
  { symbols: ['dBc'], category: 'packaged', logarithmic: true },
  { symbols: ['dBFS'], category: 'packaged', logarithmic: true },
  { symbols: ['octave'], category: 'packaged', logarithmic: true },
];
