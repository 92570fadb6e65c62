import { KILO_TO_GIGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const TYPOGRAPHY: readonly UnitRecord[] = [
  { name: 'pixel', symbols: ['px'], prefixes: KILO_TO_GIGA, arbitrary: true },
  { symbols: ['dpi'], category: 'packaged', equals: 'pixel / inch' },
  { symbols: ['ppi'], category: 'packaged', equals: 'pixel / inch' },
];
