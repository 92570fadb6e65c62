// A translator rewrites “1,500” as “1.500”. It is kept out of a mark that converts, but not out of the text around it.
import type { Mark } from '../../../page/extras/marking/index.js';
import { page, type LiveProse } from './readings.js';

const READS_TWO_WAYS = /\d+[.,]\d{3}(?!\d)/g;

/** The language of each block when it was first read, and the numbers of this kind that its marks held. */
const originals = new WeakMap<LiveProse, { lang: string; numbers: string[] }>();

const numbersIn = ({ typed }: Mark<Node>): string[] => typed.match(READS_TWO_WAYS) ?? [];

/** Leaves out those whose number a translator may have written. */
export function distrustTranslated(prose: LiveProse, marks: Mark<Node>[]): Mark<Node>[] {
  const { lang } = page.findScope(prose.block);
  if (!originals.has(prose)) originals.set(prose, { lang, numbers: marks.flatMap(numbersIn) });
  const original = originals.get(prose)!;
  if (original.lang === lang) return marks;
  return marks.filter((mark) => numbersIn(mark).every((number) => original.numbers.includes(number)));
}
