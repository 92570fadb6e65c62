// The words around a sighting.
import { wordsOf } from '../../engine/extras/internal.js';
import type { Context } from '../../engine/internal.js';
import type { Passage } from '../html/passages.js';

interface Span {
  start: number;
  end: number;
}

/** How much of a long sentence is shown on each side. */
const REACH = 80;
const WORD = /\p{L}[\p{L}\p{M}]*(?:['’-]\p{L}+)*/gu;
/** In words. */
const LONGEST_NAME = 3;

const sentences = new Intl.Segmenter(undefined, { granularity: 'sentence' });

/** The rest of its sentence on each side. */
export function sentenceAround(text: string, { start, end }: Span): { before: string; after: string } {
  const offset = Math.max(0, start - REACH);
  // An image stands in the text as a character of its own.
  const near = text.slice(offset, end + REACH).replaceAll('\ufffc', ' ');
  const segments = sentences.segment(near);
  const from = segments.containing(start - offset)?.index ?? 0;
  const last = segments.containing(end - offset - 1);
  const to = last ? last.index + last.segment.length : near.length;
  const [before, after] = [near.slice(from, start - offset), near.slice(end - offset, to)];
  return {
    before: from === 0 && offset > 0 ? before.replace(/^\S{0,20} ?/, '…') : before.trimStart(),
    after:
      to === near.length && end + REACH < text.length ? after.replace(/ ?\S{0,20}$/, '…') : after.trimEnd(),
  };
}

const wordsIn = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** It stands beside all kinds of quantities, as “in” does, so no rule should name it. */
export function isSmallWord(word: string, context: Context): boolean {
  const { links, articles, of, homonyms } = wordsOf(context).lists;
  return [links, articles, of, homonyms].some((list) => list.includes(word));
}

/** Whether a text ends in a number, or in a word of one: “half”, “a”. */
export function endsInAmount(text: string, context: Context): boolean {
  const numbers = Object.keys(wordsOf(context).numbers).flatMap(wordsIn);
  return (
    /\p{N}\P{L}{0,2}$/u.test(text) || numbers.includes(/(\p{L}+)[ -]$/u.exec(text)?.[1]?.toLowerCase() ?? '')
  );
}

/** Its unit, as a rule would name it. That cannot be done for a sign, or for the H of `5″ H`. */
export function unitWordsOf(
  { text, context }: Passage,
  { start, end, unit }: Span & { unit: string },
): string {
  const [, first = '', last = ''] =
    /(\p{L}+\.? )?(\p{L}+)\P{L}*$/u.exec(text.slice(start, end).toLowerCase()) ?? [];
  if (first && context.vocabulary.findUnit(first + last)) return first + last;
  const isLabel = last.length === 1 && wordsIn(unit).join('') !== last;
  return isLabel || isSmallWord(last, context) ? '' : last;
}

/** A word that likely says what is measured: the last of a short name after it, or else the nearest. */
export function topicOf({ text, label = '', context }: Passage, span: Span): string {
  const { before, after } = sentenceAround(text, span);
  const telling = (words: string): string[] =>
    wordsIn(words).filter((word) => word.length > 1 && !isSmallWord(word, context));
  const following = telling(after.replace(/^\.? ?(\(.*?\))?/, '').replace(/[,.;:!?()\p{N}].*/su, ''));
  const name = following.length <= LONGEST_NAME ? following.at(-1) : following[0];
  return name ?? telling(before.replace(/^.*[,.;!?]/su, '')).at(-1) ?? telling(label)[0] ?? '';
}
