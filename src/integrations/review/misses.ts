// Finding is strict, since a wrong mark is worse than a miss. A review can be generous: it only asks the owner to look.
import { rulingFor, scan, skips, unitNamesIn } from '../../engine/extras/internal.js';
import { runPipeline, type Context } from '../../engine/internal.js';
import type { Passage } from '../html/passages.js';
import { endsInAmount, isSmallWord } from './words.js';

export interface Miss {
  start: number;
  end: number;
  unit: string;
}

/** A word or a sign, with any number before it. The word after it may be part of the unit, as in `fl oz`. */
const CANDIDATE =
  /(?:(?<![\p{L}\p{N}])(\p{N}+(?:[.,/⁄]\p{N}+)*(?: \p{N}[/⁄]\p{N}+| \p{No})?)[ -]?)?([°º]\p{L}?|["”″'’′]|\p{L}+)(?=( \p{L}+)?)/gu;

/** A miss matters where it would have been converted. A bare degree may be a temperature. */
function unitToConvert(source: string, context: Context): string | undefined {
  const asked = context.settings.system === undefined ? context.with({ system: 'other' }) : context;
  const { tree, diagnostics } = runPipeline(source, asked, false);
  if (diagnostics.some(({ code }) => code === 'unknown-word' || code === 'limit')) return undefined;
  const unit = unitNamesIn(source, context);
  const matters = unit === '°' || diagnostics.length > 0 || tree.some(({ kind }) => kind === 'result');
  return matters && unit ? unit : undefined;
}

/** With no digits, as in “a pound”, only a unit's name counts, and only one that would be found after a number. */
const isSafeName = (word: string, context: Context): boolean =>
  word.length > 2 && context.vocabulary.findUnit(word) !== undefined && scan(`2 ${word}`, context).length > 0;

function missAt(match: RegExpExecArray, context: Context): Miss | undefined {
  const [typed, number, word = '', next = ''] = match;
  const before = match.input.slice(Math.max(0, match.index - 16), match.index);
  if (number === undefined && !(isSafeName(word, context) && endsInAmount(before, context))) return undefined;
  // Neither “$5 in cash” nor “1 in ten” has inches.
  if (/\p{Sc}$/u.test(before) || (next && isSmallWord(word, context))) return undefined;
  const rest = next && context.vocabulary.findUnit(word + next) ? next : '';
  const unit = unitToConvert(number === undefined ? `2 ${word}` : typed + rest, context);
  if (unit === undefined || (unit === '°' && number === undefined)) return undefined;
  // Nobody knows what one letter means here: the c of “200c” is hardly a cup.
  const isLetter = /^\p{L}$/u.test(word + rest);
  return { start: match.index, end: match.index + typed.length + rest.length, unit: isLetter ? word : unit };
}

/** What is not marked, and would be converted if it were. */
export function missesIn({ text, label, searched, context, quantities }: Passage): Miss[] {
  const misses: Miss[] = [];
  const isTaken = new Uint8Array(text.length).fill(1);
  for (const { start, end } of searched) isTaken.fill(0, start, end);
  for (const { mention } of quantities) isTaken.fill(1, mention.start, mention.end);
  for (const match of text.matchAll(CANDIDATE)) {
    const miss = isTaken[match.index + match[0].length - 1] ? undefined : missAt(match, context);
    if (!miss) continue;
    const { start, end } = miss;
    isTaken.fill(1, start, end);
    const [before, after] = [text.slice(Math.max(0, start - 160), start), text.slice(end, end + 160)];
    if (!skips(rulingFor({ before, source: text.slice(start, end), after, label }, context)))
      misses.push(miss);
  }
  return misses;
}
