import { building } from './building.js';
import { cooking } from './cooking.js';
import { everyday } from './everyday.js';
import { medicine } from './medicine.js';
import { science } from './science.js';
import { weather } from './weather.js';

/** The values of the setting `subject`. */
export const SUBJECTS = { everyday, cooking, weather, building, medicine, science };

export type SubjectName = keyof typeof SUBJECTS;
