import { like } from '../rules.js';
import { everyday } from './everyday.js';

export const outdoors = like(everyday, { prose: ['m'] });
