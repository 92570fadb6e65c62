import { ENGINEERING, KILO_TO_GIGA, MICRO_TO_MEGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const ASTRONOMY: readonly UnitRecord[] = [
  { name: 'astronomical unit', symbols: ['au', 'AU'], equals: '149597870700 meter' },
  { name: 'parsec', symbols: ['pc'], prefixes: KILO_TO_GIGA, equals: '648000 astronomicalunit / pi' },
  { name: 'light-year', symbols: ['ly', 'lyr'], prefixes: KILO_TO_GIGA, equals: '9460730472580800 meter' },
  {
    name: 'jansky',
    plural: 'janskies',
    symbols: ['Jy'],
    prefixes: ENGINEERING,
    equals: '1e-26 watt / meter^2 hertz',
  },
  { name: 'magnitude', symbols: ['mag'], prefixes: MICRO_TO_MEGA, logarithmic: true },
  {
    name: 'solar mass',
    plural: 'solar masses',
    symbols: ['M☉', 'M⊙', 'Msun'],
    equals: '1.98841e30 kilogram',
  },
  { name: 'solar radius', plural: 'solar radii', symbols: ['R☉', 'R⊙', 'Rsun'], equals: '6.957e8 meter' },
  {
    name: 'solar luminosity',
    plural: 'solar luminosities',
    symbols: ['L☉', 'L⊙', 'Lsun'],
    equals: '3.828e26 watt',
  },
];
