// The words around a sighting.
import type { Passage } from '../html/passages.js';

interface Span {
  start: number;
  end: number;
}

/** How much of a long sentence is shown on each side. */
const REACH = 80;
const WORD = /\p{L}[\p{L}\p{M}]*(?:['’-]\p{L}+)*/gu;
/** Shorter words mostly only join others. */
const SHORTEST_TOPIC = 4;

const sentences = new Intl.Segmenter(undefined, { granularity: 'sentence' });

/** The rest of its sentence on each side. */
export function sentenceAround(text: string, { start, end }: Span): { before: string; after: string } {
  const offset = Math.max(0, start - REACH);
  const near = text.slice(offset, end + REACH);
  const segments = sentences.segment(near);
  const from = segments.containing(start - offset)?.index ?? 0;
  const last = segments.containing(end - offset - 1);
  const to = last ? last.index + last.segment.length : near.length;
  const [before, after] = [near.slice(from, start - offset), near.slice(end - offset, to)];
  return {
    before: from === 0 && offset > 0 ? before.replace(/^\S{0,20} ?/, '…') : before,
    after:
      to === near.length && end + REACH < text.length ? after.replace(/ ?\S{0,20}$/, '…') : after.trimEnd(),
  };
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

/** The words of its unit, as a rule would name them. A sign has none. */
export const unitWordsOf = ({ text }: Passage, { start, end }: Span): string =>
  wordsOf(text.slice(start, end).replace(/^.*\p{N}/su, ''))
    .slice(-2)
    .join(' ');

/** A word that likely says what is measured: the last of a short name after it, or else the nearest. */
export function topicOf({ text, label = '' }: Passage, span: Span): string {
  const { before, after } = sentenceAround(text, span);
  const following = wordsOf(after.replace(/^\.? ?(\(.*?\))?/, '').replace(/[,.;:!?()\p{N}].*/su, ''));
  const preceding = wordsOf(before.replace(/^.*[,.;!?]/su, '')).reverse();
  const isTelling = (word: string): boolean => word.length >= SHORTEST_TOPIC;
  const name = following.length <= 3 ? following.at(-1) : undefined;
  return name ?? [...following, ...preceding, ...wordsOf(label)].find(isTelling) ?? '';
}
