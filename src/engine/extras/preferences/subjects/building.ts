import { like, type Preference } from '../records.js';
import { everyday } from './everyday.js';

/** A ton may be one of cooling. */
const tons: Preference = { from: ['short ton', 'long ton'] };

export const building = like(everyday, {
  prose: ['m', 'pounds'],
  prefers: {
    us: {
      length: ['1/16', '1/32', '1/64'].map((step) => ({
        from: ['mm'],
        atLeast: '1.5 mm',
        to: 'in',
        steps: [step],
      })),
      mass: [tons],
    },
    metric: {
      length: [
        { from: ['in'], to: 'mm', steps: ['1'], within: 3 },
        { from: ['in'], to: 'mm' },
      ],
      mass: [tons],
    },
  },
});
