import type { KeywordRecord } from './records.js';

export const OPERATORS: readonly KeywordRecord[] = [
  { name: 'times', symbols: ['⋅', '*', '·', '×', 'x'] },
  { name: 'solidus', symbols: ['/'] },
  { name: 'per', symbols: ['/'] },
  { name: 'outof', symbols: [':'] },
];

/** Their symbol is their exponent. */
export const POWER_WORDS: readonly KeywordRecord[] = [
  { name: 'linear', exponent: 1 },
  { name: 'square', words: ['squared', 'sq'], exponent: 2 },
  { name: 'cubic', words: ['cubed', 'cu'], exponent: 3 },
  { name: 'quadratic', exponent: 4 },
  { name: 'inverse', words: ['reciprocal'], exponent: -1 },
  { name: 'ilinear', exponent: -1 },
  { name: 'isquare', exponent: -2 },
  { name: 'icubic', exponent: -3 },
  { name: 'iquadratic', exponent: -4 },
];
