import type { Candidate } from '../candidate.js';
import { A_WORD, any, maybe, not, sign, STOP, upTo, type Cue, type Pattern } from '../patterns.js';

export interface Lookalike extends Cue<Candidate> {
  /** It is only about a lone unit that is typed so. */
  spelling?: RegExp;
}

export type Lookalikes = Record<string, Lookalike>;

/** A letter of an alphabet. A Chinese character is a word. */
export const LETTER = /^[\p{Ll}\p{Lu}]$/u;

export const OF: Pattern = (w) => w.of;
export const LENGTH_NEXT: Pattern = (w) => w.lengths;
/** Not the “high” of “5 in high school”. */
const LENGTH_AFTER: Pattern = (w) => maybe(sign('.')) + w.lengths + any(not(A_WORD), w.links);
const LENGTH_BEFORE: Pattern = (w) => upTo(2, sign(',;')) + w.lengths;
const CLAUSE_END: Pattern = (w) => any(STOP, w.by);

/** The words or the numbers say that it is a length: `3m high`, `Depth: 14 in.`, `2 x 4 in`. */
export const isLength = ({ sides, last }: Candidate): boolean =>
  last.joint === 'by' ||
  sides.has('after', LENGTH_AFTER) ||
  (sides.has('before', LENGTH_BEFORE) && sides.has('after', CLAUSE_END));
