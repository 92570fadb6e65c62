import { KILO_TO_GIGA } from '../prefixes.js';
import type { UnitRecord } from '../records.js';

export const TIME: readonly UnitRecord[] = [
  { name: 'minute', symbols: ['min'], words: ['min'], equals: '60 second' },
  { name: 'hour', symbols: ['h'], words: ['hr'], equals: '60 minute' },
  { name: 'day', symbols: ['d'], equals: '24 hour' },
  { name: 'week', symbols: ['wk'], words: ['wk'], equals: '7 day' },
  { name: 'month', symbols: ['mo'], equals: 'year / 12' },
  {
    name: 'year',
    symbols: ['yr', 'a', 'y'],
    words: ['yr'],
    prefixes: KILO_TO_GIGA,
    equals: '365.25 day',
    varies: true,
  },
  // Ten years, or a ratio of ten.
  { symbols: ['decade'], category: 'packaged' },
];
