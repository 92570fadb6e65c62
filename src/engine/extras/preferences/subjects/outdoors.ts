import { like } from '../records.js';
import { everyday } from './everyday.js';

export const outdoors = like(everyday, { prose: ['m'] });
