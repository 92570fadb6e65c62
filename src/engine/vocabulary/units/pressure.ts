import { ENGINEERING, MICRO_TO_MEGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const PRESSURE: readonly UnitRecord[] = [
  { name: 'bar', prefixes: ENGINEERING, equals: '1e5 pascal', system: 'metric' },
  { name: 'atmosphere', symbols: ['atm'], words: ['atm'], equals: '101325 pascal' },
  { name: 'torr', plural: 'torr', symbols: ['Torr'], prefixes: MICRO_TO_MEGA, equals: 'atmosphere / 760' },
  // The conventional pressure under a column, for each unit of its height.
  { name: 'mercury', plural: 'mercury', symbols: ['Hg'], equals: '13595.1 kilogramforce / meter^3' },
  {
    name: 'millimeter of mercury',
    plural: 'millimeters of mercury',
    symbols: ['mmHg'],
    words: ['mm Hg'],
    category: 'packaged',
    equals: 'millimeter mercury',
  },
  {
    name: 'inch of mercury',
    plural: 'inches of mercury',
    symbols: ['inHg'],
    words: ['in Hg'],
    category: 'packaged',
    equals: 'inch mercury',
    system: 'us',
  },
  {
    name: 'centimeter of water',
    plural: 'centimeters of water',
    symbols: ['cmH₂O'],
    words: ['cm H2O'],
    category: 'packaged',
    equals: '98.0665 pascal',
  },
  {
    name: 'inch of water',
    plural: 'inches of water',
    symbols: ['inH₂O'],
    words: ['in H2O'],
    category: 'packaged',
    equals: '2.54 centimeterwater',
    system: 'us',
  },
  {
    name: 'pound per square inch',
    plural: 'pounds per square inch',
    symbols: ['psi', 'PSI'],
    category: 'packaged',
    equals: 'poundforce / inch^2',
    system: 'us',
  },
  { symbols: ['psia'], category: 'packaged', equals: 'poundpersquareinch', system: 'us' },
  // A gauge counts from the air around it.
  { symbols: ['psig'], category: 'packaged', arbitrary: true },
  { symbols: ['psf'], category: 'packaged', equals: 'poundforce / foot^2', system: 'us' },
  { symbols: ['ksi'], category: 'packaged', equals: 'kip / inch^2', system: 'us' },
];
