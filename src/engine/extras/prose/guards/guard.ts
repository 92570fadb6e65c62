import type { ValidSettings } from '../../../settings/declarations.js';
import type { Candidate } from '../candidate.js';

/** One way in which prose holds what reads as a quantity, and is none, or is only a part of one. */
export interface Guard {
  /** Texts in which it alone keeps something from being found. The tests try each. */
  examples: string[];
  /** The settings that the examples need. */
  settings?: ValidSettings;
  refuses(candidate: Candidate): boolean;
}
