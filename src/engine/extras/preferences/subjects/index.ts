import type { Context } from '../../../context.js';
import type { SubjectName } from '../../../settings/declarations.js';
import type { Subject } from '../records.js';
import { building } from './building.js';
import { cooking } from './cooking.js';
import { everyday } from './everyday.js';
import { medicine } from './medicine.js';
import { outdoors } from './outdoors.js';
import { science } from './science.js';
import { weather } from './weather.js';

/** By the values of the setting `subject`. */
export const SUBJECTS: Record<SubjectName, Subject> = {
  everyday,
  cooking,
  weather,
  outdoors,
  building,
  medicine,
  science,
};

/** The core knows only what a subject says about symbols. */
export const subjectOf = ({ subject }: Context): Subject | undefined => subject;
