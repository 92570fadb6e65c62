import type { Subject } from '../records.js';

export const science: Subject = {
  means: { '′': 'arcminute', '″': 'arcsecond', kt: 'kilotonne' },
  followsSI: true,
  sizes: { calorie: 'calorie' },
  prose: ['′', '″', 'm', 'g', 'K', 'M', 'T', 'bar'],
  leaves: 'metric',
};
