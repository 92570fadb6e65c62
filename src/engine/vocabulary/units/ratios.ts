import type { UnitRecord } from '../records.js';

export const RATIOS: readonly UnitRecord[] = [
  {
    name: 'percent',
    plural: 'percent',
    symbols: ['%'],
    words: ['per cent'],
    category: 'symbol',
    equals: '0.01',
  },
  {
    name: 'permille',
    plural: 'permille',
    symbols: ['‰'],
    words: ['promille', 'per mille'],
    category: 'symbol',
    equals: '0.001',
  },
  {
    name: 'part per million',
    plural: 'parts per million',
    symbols: ['ppm'],
    category: 'packaged',
    equals: '1e-6',
  },
  {
    name: 'part per billion',
    plural: 'parts per billion',
    symbols: ['ppb'],
    category: 'packaged',
    equals: '1e-9',
  },
  // Per thousand or per trillion.
  { symbols: ['ppt'], category: 'packaged' },
  { symbols: ['ppq'], category: 'packaged', equals: '1e-15' },
  { symbols: ['ppmv'], category: 'packaged', arbitrary: true },
  { symbols: ['ppbv'], category: 'packaged', equals: 'ppmv / 1000' },
  { symbols: ['wt%'], category: 'packaged', arbitrary: true },
  { symbols: ['wt.%'], category: 'packaged', equals: 'wt%' },
  { symbols: ['vol%'], category: 'packaged', equals: '1e4 ppmv' },
  { symbols: ['mol%'], category: 'packaged', arbitrary: true },
  { symbols: ['at%'], category: 'packaged', arbitrary: true },
  { symbols: ['w/w'], category: 'packaged', arbitrary: true },
  { symbols: ['w/v'], category: 'packaged', arbitrary: true },
  { symbols: ['v/v'], category: 'packaged', arbitrary: true },
];
