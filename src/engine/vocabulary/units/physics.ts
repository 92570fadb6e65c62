import { ENGINEERING, MICRO_TO_MEGA, SMALL } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const PHYSICS: readonly UnitRecord[] = [
  { name: 'micron', symbols: [], label: 'µm', category: 'packaged', equals: 'micrometer', system: 'metric' },
  { name: 'angstrom', symbols: ['Å'], words: ['ångström', 'ångstrom', 'angström'], equals: '1e-10 meter' },
  { name: 'barn', symbols: ['b'], prefixes: SMALL, equals: '1e-28 meter^2' },
  { name: 'atomic mass unit', symbols: ['u', 'amu'], words: ['amu'], equals: 'dalton' },
  { name: 'joule-second', composed: true, symbols: ['Js'], prefixes: ENGINEERING, equals: 'joule second' },
  { name: 'erg', prefixes: ENGINEERING, equals: '1e-7 joule' },
  { name: 'dyne', symbols: ['dyn'], prefixes: MICRO_TO_MEGA, equals: '1e-5 newton' },
  { name: 'galileo', symbols: ['Gal'], prefixes: MICRO_TO_MEGA, equals: 'centimeter / second^2' },
  { name: 'poise', plural: 'poise', symbols: ['P'], prefixes: ['m', 'c'], equals: '0.1 pascal second' },
  {
    name: 'stokes',
    plural: 'stokes',
    symbols: ['St'],
    words: ['stoke'],
    prefixes: ['m', 'c'],
    equals: 'centimeter^2 / second',
  },
  { name: 'gauss', plural: 'gauss', symbols: ['G'], prefixes: ENGINEERING, equals: '1e-4 tesla' },
  { name: 'oersted', symbols: ['Oe'], prefixes: ENGINEERING, equals: '250 ampere / pi meter' },
  { name: 'maxwell', symbols: ['Mx'], equals: '1e-8 weber' },
  { symbols: ['debye'], equals: '1e-21 coulomb meter / 299792458' },
  { symbols: ['hartree'], equals: '4.359744722206e-18 joule' },
  // The elementary charge and the speed of light, in `e cm` and `MeV/c`. Alone, they are as often something else.
  { symbols: ['e'], category: 'unit' },
  { symbols: ['c'], category: 'unit' },

  { name: 'curie', symbols: ['Ci'], prefixes: ENGINEERING, equals: '3.7e10 becquerel' },
  { name: 'rem', prefixes: MICRO_TO_MEGA, equals: '0.01 sievert' },
  // Roentgen, rayleigh or ohm.
  { symbols: ['R'], prefixes: MICRO_TO_MEGA },
  { name: 'roentgen', symbols: ['R'], equals: '2.58e-4 coulomb / kilogram' },

  { name: 'stilb', symbols: ['sb'], equals: 'candela / centimeter^2' },
  { name: 'nit', equals: 'candela / meter^2' },
  { name: 'phot', equals: 'lumen / centimeter^2' },
  { name: 'foot-candle', symbols: ['fc'], equals: 'lumen / foot^2', system: 'us' },
  { name: 'diopter', symbols: ['dpt'], abbreviations: ['dptr'], equals: '1 / meter' },
  { name: 'lambert', staysWord: true, equals: 'stilb / pi' },
  { name: 'foot-lambert', staysWord: true, equals: 'candela / pi foot^2', system: 'us' },
  { name: 'rayleigh', staysWord: true, arbitrary: true },
  { name: 'fermi', staysWord: true, equals: 'femtometer' },
  { symbols: ['emu'], arbitrary: true },
  { symbols: ['MGOe'], arbitrary: true },
];
