import type { UnitRecord } from '../records.js';

export const TRANSPORT: readonly UnitRecord[] = [
  { name: 'nautical mile', symbols: ['M', 'nmi'], equals: '1852 meter' },
  { name: 'knot', symbols: ['kn'], equals: 'nauticalmile / hour' },
  { name: 'fathom', symbols: ['ftm'], equals: '6 foot', system: 'us' },
  {
    name: 'mile per hour',
    plural: 'miles per hour',
    composed: true,
    symbols: ['mph', 'MPH'],
    category: 'packaged',
    equals: 'mile / hour',
    system: 'us',
  },
  {
    name: 'kilometer per hour',
    plural: 'kilometers per hour',
    composed: true,
    symbols: ['kph'],
    category: 'packaged',
    equals: 'kilometer / hour',
    system: 'metric',
  },
];
