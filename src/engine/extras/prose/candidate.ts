import type { Context } from '../../context.js';
import type { Factor, Quantity, Span } from '../../quantity/model.js';
import { cursorAfter, type Input } from '../../read/cursor.js';
import { inputFor } from '../../read/index.js';
import { normalize } from '../../tokens/normalize.js';
import { readExtent } from './extent.js';
import { isInEnglish } from './language.js';

/** Text that the grammar reads as a quantity, with what stands around it. */
export interface Candidate {
  /** Its place in the whole text. */
  span: Span;
  typed: string;
  /** A few words on each side. */
  before: string;
  after: string;
  /** Enough of the text before it to hold the start of a quotation. */
  passage: string;
  /** One quantity, or those that make one together: `5 ft 11 in`, `2 m × 3 m`. Their spans index `input.source`. */
  parts: Quantity[];
  /** The first of the parts, and its first factor. */
  first: Quantity;
  factor: Factor;
  /** The unit's first word as typed, where no power, second factor or second part speaks for it. Otherwise empty. */
  lone: string;
  inEnglish: boolean;
  input: Input;
}

/** How many characters the guards see on each side. */
const MARGIN = 32;
const PASSAGE = 600;

/** Room for a sign, or for the words that lead a number in some languages. */
const LEAD = 8;

/** How far the grammar reads on from a number. Each is tried only if the one before was not enough. */
const REACHES = [32, 72, 240];

/** What ends nearer than this to the end of the reach may go on. */
const LAST_WORDS = 22;

export const spellingOf = ({ span }: Factor, { source }: Input): string =>
  normalize(source.slice(span!.start, span!.end)).text;

function candidateOf(text: string, span: Span, parts: Quantity[], input: Input): Candidate {
  const first = parts[0]!;
  const factor = first.unit[0]!;
  const isLone = parts.length === 1 && first.unit.length === 1 && factor.span && !factor.power;
  return {
    span,
    typed: text.slice(span.start, span.end),
    before: text.slice(Math.max(0, span.start - MARGIN), span.start),
    after: text.slice(span.end, span.end + MARGIN),
    passage: text.slice(Math.max(0, span.start - PASSAGE), span.start),
    parts,
    first,
    factor,
    lone: isLone ? spellingOf(factor, input).split(/[ .]/)[0]! : '',
    inEnglish: isInEnglish(input.context),
    input,
  };
}

/** What starts with the digit at `index` and not before `earliest`, and where to look `next`. */
export function candidateAt(
  text: string,
  index: number,
  earliest: number,
  context: Context,
): { candidate?: Candidate; next: number } {
  const offset = Math.max(earliest, index - LEAD);
  const before = text.slice(Math.max(0, index - MARGIN), index);
  let next = index;
  for (const reach of REACHES) {
    const limit = index + reach;
    const input = inputFor(text.slice(offset, limit), context, { isProse: true });
    const { parts, end } = readExtent(cursorAfter(input, { start: 0, end: index - offset }), before);
    next = Math.max(index + 1, offset + end);
    if (limit < text.length && next > limit - LAST_WORDS) continue;
    if (parts.length === 0) break;
    const span = { start: offset + parts[0]!.span!.start, end: next };
    return { candidate: candidateOf(text, span, parts, input), next };
  }
  return { next };
}
