import { like } from '../records.js';
import { warmthBy } from '../things/degrees.js';
import { everyday } from './everyday.js';

export const outdoors = like(everyday, { things: warmthBy('warmth', 'sentence'), prose: ['m'] });
