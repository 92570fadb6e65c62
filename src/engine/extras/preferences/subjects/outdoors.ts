import { like } from '../records.js';
import { warmthBy } from '../things/degrees.js';
import { everyday } from './everyday.js';

export const outdoors = like(everyday, {
  things: warmthBy('warmth', 'sentence'),
  prose: ['m'],
  // Rucksacks are sold by the liter everywhere.
  prefers: { us: { volume: [{ from: ['L'], atLeast: '12 L', below: '130 L' }] } },
});
