import { like } from '../records.js';
import { warmthBy } from '../things/degrees.js';
import { everyday } from './everyday.js';

const barometer = { from: ['in'], atLeast: '25 in', below: '32 in' };

export const weather = like(everyday, {
  means: {
    c: 'celsius',
    mb: 'millibar',
    MB: 'millibar',
    kt: 'knot',
    KT: 'knot',
    nm: 'nautical mile',
    NM: 'nautical mile',
  },
  // A smaller number is the size of a download.
  sureFrom: { MB: 100 },
  things: [
    ...warmthBy('warmth', 'sentence'),
    ...warmthBy('weather', 'sentence').map((thing) => ({ ...thing, rank: 'last' as const })),
  ],
  prose: ['mb', 'MB', 'kt', 'KT', 'NM', 'm'],
  prefers: {
    us: {
      // Rain and snow.
      length: [
        { from: ['mm'], below: '25 mm', to: 'in', steps: ['0.01'] },
        { from: ['mm', 'cm'], atLeast: '0.13 mm', to: 'in' },
      ],
      pressure: [{ from: ['hPa', 'mbar', 'kPa', 'mmHg'], to: 'inHg', steps: ['0.01'] }],
    },
    metric: {
      // Bulletins give a pressure as 29.68 inches.
      length: [{ ...barometer, multipleOf: 1, to: 'cm' }, barometer],
    },
  },
});
