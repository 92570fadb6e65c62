/*
 * The one scan of prose. The closed grammar says what has the shape of a quantity (`grammar/`). The units' records say
 * which of those are safe (`safe.ts`), and the words around them which are something else (`lookalikes/`).
 * Then each is seen among its neighbours (`sense.ts`, `twins.ts`). The words of a language are all in `words/`.
 */
import type { Context } from '../../context.js';
import type { Span } from '../../quantity/model.js';
import { findingsIn } from './findings.js';
import { withoutFormulas } from './formulas.js';
import { converts } from './grammar/passage.js';
import type { Mention, ScanOptions } from './mention.js';
import { REACH } from './neighbours.js';
import { Sides, type Pattern } from './patterns.js';
import { sensesAmong } from './sense.js';
import { twinsAmong } from './twins.js';
import { wordsOf } from './words/index.js';

const HEDGES: Pattern = (w) => w.hedges;

/** The quantities of a text, in order. Each looks only a short way, so the time is in proportion to the text. */
export function scan(typed: string, context: Context, options: ScanOptions = {}): Mention[] {
  const text = withoutFormulas(typed);
  const words = wordsOf(context);
  const findings = findingsIn({ ...options, text, typed, context });
  const senses = sensesAmong(text, findings, words, options.label);
  const twins = converts(context) ? twinsAmong(text, findings, words, context) : [];
  return findings.flatMap((finding, index): Mention | [] => {
    const { source, mark, ruling } = finding;
    const { start, end } = finding.span ?? finding;
    const sense = senses[index]!;
    if (!mark || (mark !== 'known' && sense === 'signless')) return [];
    const before = text.slice(Math.max(0, start - REACH), start);
    return {
      start,
      end,
      source,
      mark,
      sense,
      isHedged: Sides.before(text, start, words).has('before', HEDGES),
      isInBrackets: /\([^()\n]*$/.test(before) && /^[^(\n]*\)/.test(text.slice(end, end + REACH)),
      twins: twins[index] ?? [],
      ruling,
    };
  });
}

/** Where the quantities of a plain text are that read as they are typed. A line that goes on in lower case was only wrapped. */
export const findInText = (text: string, context: Context): Span[] =>
  scan(text.replace(/\n(?=[ \t]*\p{Ll})/gu, ' '), context.with({ to: undefined, system: undefined }))
    .filter(({ mark }) => mark === 'around')
    .map(({ start, end }) => ({ start, end }));
