// What has the shape of a quantity and a safe unit, and yet is something else.
import type { Candidate } from '../candidate.js';
import { holds } from '../patterns.js';
import { LETTERS } from './letters.js';
import { NUMBERS } from './numbers.js';
import { PARTS } from './parts.js';
import type { Lookalikes } from './record.js';
import { UNIT_WORDS } from './unit-words.js';

export const LOOKALIKES: Lookalikes = { ...PARTS, ...NUMBERS, ...LETTERS, ...UNIT_WORDS };

export const isLookalike = (candidate: Candidate): boolean =>
  Object.values(LOOKALIKES).some(
    (record) => (record.spelling?.test(candidate.lone) ?? true) && holds(record, candidate),
  );
