import type { DiagnosticCode, Explanation } from '../../support/diagnostic.js';
import type { Quantity, Span } from '../../quantity/model.js';
import type { ValidSettings } from '../../settings/declarations.js';
import type { Site } from '../site.js';

/** Its `cause` is the rest of a sentence that starts with the quoted text. */
export interface Finding extends Explanation {
  span: Span;
}

/** One way in which text that reads well by the grammar may not be what its author meant. */
export interface Doubt<Part = Quantity> {
  code: DiagnosticCode;
  /** What may still be done with the numbers. Without it, they stand as typed. */
  allows?: 'rewriting' | 'all';
  /** For a doubt that does no harm to text shown as typed: whether these settings need it settled. */
  mattersUnder?(settings: ValidSettings): boolean;
  find(site: Site<Part>): Finding | undefined;
}

/** From the start of one thing to the end of another. */
export const across = (first: { span?: Span }, last: { span?: Span }): Span => ({
  start: first.span!.start,
  end: last.span!.end,
});

/** The first item that, with the one before it, gives a finding. */
export function findInPairs<T>(
  items: T[],
  find: (left: T, right: T, next?: T) => Finding | undefined,
): Finding | undefined {
  for (let index = 1; index < items.length; index++) {
    const finding = find(items[index - 1]!, items[index]!, items[index + 1]);
    if (finding) return finding;
  }
  return undefined;
}

export const converts = ({ to, system }: ValidSettings): boolean =>
  to !== undefined || (system ?? 'none') !== 'none';
