import type { UnitRecord } from '../records.js';

export const COOKING: readonly UnitRecord[] = [
  // No two kitchens agree on these.
  { name: 'dessert spoon', staysWord: true, abbreviations: ['dsp', 'dstspn'] },
  { name: 'pinch', plural: 'pinches', staysWord: true },
  { name: 'dash', plural: 'dashes', staysWord: true },
  { name: 'drop', staysWord: true, abbreviations: ['gtt', 'gtts'] },
  { name: 'dram', staysWord: true, words: ['fluid dram', 'fl dr'] },
  { name: 'jigger', staysWord: true },
  { name: 'gill', staysWord: true },
  { name: 'peck', staysWord: true },

  { symbols: ['Kcal', 'kCal', 'KCAL', 'kcals'], equals: 'kilocalorie' },
  { name: 'degree Brix', plural: 'degrees Brix', symbols: ['°Bx'], words: ['brix'], arbitrary: true },
  { name: 'proof', plural: 'proof', staysWord: true },
  { symbols: ['ABV', 'abv'], arbitrary: true },
  { symbols: ['IBU', 'IBUs'], arbitrary: true },
  { symbols: ['SHU'], arbitrary: true },
];
