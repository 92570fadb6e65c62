import type { KeywordRecord } from './records.js';

/** From the smallest to the largest in each base. */
export const PREFIXES: readonly KeywordRecord[] = [
  { name: 'quecto', symbols: ['q'], base: 10, exponent: -30 },
  { name: 'ronto', symbols: ['r'], base: 10, exponent: -27 },
  { name: 'yocto', symbols: ['y'], base: 10, exponent: -24 },
  { name: 'zepto', symbols: ['z'], base: 10, exponent: -21 },
  { name: 'atto', symbols: ['a'], base: 10, exponent: -18 },
  { name: 'femto', symbols: ['f'], base: 10, exponent: -15 },
  { name: 'pico', symbols: ['p'], base: 10, exponent: -12 },
  { name: 'nano', symbols: ['n'], base: 10, exponent: -9 },
  { name: 'micro', symbols: ['µ', 'u'], base: 10, exponent: -6 },
  { name: 'milli', symbols: ['m'], base: 10, exponent: -3 },
  { name: 'centi', symbols: ['c'], base: 10, exponent: -2 },
  { name: 'deci', symbols: ['d'], base: 10, exponent: -1 },
  { name: 'deca', symbols: ['da'], words: ['deka'], base: 10, exponent: 1 },
  { name: 'hecto', symbols: ['h'], base: 10, exponent: 2 },
  { name: 'kilo', symbols: ['k'], base: 10, exponent: 3 },
  { name: 'mega', symbols: ['M'], base: 10, exponent: 6 },
  { name: 'giga', symbols: ['G'], base: 10, exponent: 9 },
  { name: 'tera', symbols: ['T'], base: 10, exponent: 12 },
  { name: 'peta', symbols: ['P'], base: 10, exponent: 15 },
  { name: 'exa', symbols: ['E'], base: 10, exponent: 18 },
  { name: 'zetta', symbols: ['Z'], base: 10, exponent: 21 },
  { name: 'yotta', symbols: ['Y'], base: 10, exponent: 24 },
  { name: 'ronna', symbols: ['R'], base: 10, exponent: 27 },
  { name: 'quetta', symbols: ['Q'], base: 10, exponent: 30 },
  { name: 'kibi', symbols: ['Ki'], base: 2, exponent: 10 },
  { name: 'mebi', symbols: ['Mi'], base: 2, exponent: 20 },
  { name: 'gibi', symbols: ['Gi'], base: 2, exponent: 30 },
  { name: 'tebi', symbols: ['Ti'], base: 2, exponent: 40 },
  { name: 'pebi', symbols: ['Pi'], base: 2, exponent: 50 },
  { name: 'exbi', symbols: ['Ei'], base: 2, exponent: 60 },
  { name: 'zebi', symbols: ['Zi'], base: 2, exponent: 70 },
  { name: 'yobi', symbols: ['Yi'], base: 2, exponent: 80 },
  // A prefix in ConTeXt's grammar, though it multiplies by nothing.
  { name: 'root', symbols: ['√'] },
];

const symbolsInBase = (wanted: number): string[] =>
  PREFIXES.filter(({ base }) => base === wanted).map(({ symbols }) => symbols![0]!);

// The sets of prefix symbols that units take.
export const SI = symbolsInBase(10);
export const ENGINEERING = ['n', 'µ', 'm', 'k', 'M', 'G', 'T', 'P', 'E'];
export const SMALL = ['f', 'p', 'n', 'µ', 'm'];
export const MICRO_TO_MEGA = ['µ', 'm', 'k', 'M'];
export const KILO_TO_GIGA = ['k', 'M', 'G'];
export const KILO_TO_PETA = [...KILO_TO_GIGA, 'T', 'P'];
export const DATA = [...KILO_TO_PETA, 'E', 'Z', 'Y', 'R', 'Q', ...symbolsInBase(2)];
