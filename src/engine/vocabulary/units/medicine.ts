import { MICRO_TO_MEGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const MEDICINE: readonly UnitRecord[] = [
  {
    name: 'international unit',
    symbols: ['IU'],
    abbreviations: ['iu', 'UI', 'IE'],
    prefixes: MICRO_TO_MEGA,
    arbitrary: true,
  },
  { symbols: ['U'], prefixes: [...MICRO_TO_MEGA, 'n'], arbitrary: true },
  {
    name: 'microgram',
    composed: true,
    symbols: ['mcg', 'MCG'],
    category: 'packaged',
    equals: '1e-6 gram',
    system: 'metric',
  },
  {
    name: 'cubic centimeter',
    composed: true,
    symbols: ['cc', 'CC', 'ccm'],
    category: 'packaged',
    equals: 'centimeter^3',
    system: 'metric',
  },
  {
    name: 'beat per minute',
    plural: 'beats per minute',
    composed: true,
    symbols: ['bpm', 'BPM'],
    category: 'packaged',
    equals: '1 / minute',
    kind: 'frequency',
  },
  { symbols: ['mcL', 'mcl'], equals: 'microliter' },
  { symbols: ['mcmol'], equals: 'micromole' },
  // High-power fields, or hours after fertilization.
  { symbols: ['HPF', 'hpf'] },
  { symbols: ['LPF'], arbitrary: true },
  { symbols: ['EU'], arbitrary: true },
  { symbols: ['HU'], arbitrary: true },
  // French gauge, francs, or a fraction of a CSS grid.
  { symbols: ['Fr', 'fr'] },
  { symbols: ['logMAR'], logarithmic: true },
  { symbols: ['yo', 'y/o'] },
  { symbols: ['MAC'], arbitrary: true },
  { name: 'milliunit', staysWord: true, equals: 'unit / 1000' },
  { name: 'microunit', staysWord: true, equals: 'unit / 1e6' },
  { name: 'enzyme unit', symbols: [], label: 'U', equals: 'micromole / minute' },
  { name: 'colony-forming unit', symbols: [], label: 'CFU', category: 'packaged', equals: 'cfu' },
  { name: 'high-power field', symbols: [], label: 'HPF', category: 'packaged' },
  { name: 'low-power field', symbols: [], label: 'LPF', category: 'packaged' },
  { name: 'minim', staysWord: true },
  { name: 'scruple', staysWord: true, equals: '20 grain' },
  // UCUM's codes for units that an assay defines.
  {
    symbols: [
      '[AU]',
      "[APL'U]",
      "[GPL'U]",
      "[MPL'U]",
      "[beth'U]",
      "[bdsk'U]",
      "[ka'U]",
      "[knk'U]",
      "[mclg'U]",
      "[todd'U]",
      "[tb'U]",
    ],
  },
];
