// What several guards ask of a candidate.
import type { Candidate } from '../candidate.js';
import { sizeOfValue } from '../labels.js';

/** A letter of an alphabet. A Chinese character is a word. */
export const LETTER = /^[\p{Ll}\p{Lu}]$/u;

export const EXTENT =
  /^\.?[\s-](long|wide|high|tall|deep|thick|away|apart|across|in (length|width|height|depth|diameter))\b/;

/** The words or the numbers say that it is a length: `3m high`, `2 x 4 in`. */
export const isLength = ({ after, first }: Candidate): boolean =>
  EXTENT.test(after) || first.values.some(({ joint }) => joint === 'by');

export const sizeOf = ({ first }: Candidate): number => sizeOfValue(first.values.at(-1)!);
