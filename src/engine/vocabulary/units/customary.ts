import type { UnitRecord } from '../records.js';

export const CUSTOMARY: readonly UnitRecord[] = [
  { name: 'inch', plural: 'inches', symbols: ['inch', 'in'], equals: '2.54 centimeter', system: 'us' },
  { name: 'foot', plural: 'feet', symbols: ['ft'], equals: '12 inch', system: 'us' },
  { name: 'yard', symbols: ['yd'], equals: '3 foot', system: 'us' },
  { name: 'mile', symbols: ['mi'], equals: '5280 foot', system: 'us' },
  { name: 'mil', equals: 'inch / 1000', system: 'us' },
  { name: 'acre', symbols: ['ac'], equals: '43560 foot^2', system: 'us' },
  { name: 'pound', symbols: ['lb'], words: ['lb'], equals: '0.45359237 kilogram', system: 'us' },
  { name: 'ounce', symbols: ['oz'], equals: 'pound / 16', system: 'us' },
  { name: 'stone', plural: 'stone', symbols: ['st'], equals: '14 pound', system: 'imperial' },
  { name: 'grain', symbols: ['gr'], equals: 'pound / 7000', system: 'us' },
  {
    name: 'degree Fahrenheit',
    plural: 'degrees Fahrenheit',
    symbols: ['°F'],
    words: ['°F', 'fahrenheit'],
    equals: 'rankine',
    offset: '459.67',
    system: 'us',
  },
  {
    name: 'degree Rankine',
    plural: 'degrees Rankine',
    symbols: ['°R'],
    words: ['rankine'],
    equals: '5 kelvin / 9',
    system: 'us',
  },
];
