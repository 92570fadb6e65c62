// What the other quantities of a text can see of one, whether it is found or marked by hand.
import type { Context } from '../../context.js';
import { isQuantity, type Factor, type Numeral, type Span } from '../../quantity/model.js';
import { read } from '../../read/index.js';
import { mantissaOf, measures } from '../../read/measures.js';
import { MAX_DEPTH, MAX_LENGTH } from '../../support/diagnostic.js';
import type { Candidate } from './candidate.js';
import { nameOf } from './grammar/unit.js';
import type { Site } from './neighbours.js';

export const isReadable = (source: string): boolean =>
  source.length <= MAX_LENGTH && source.split(/[([{]/).length <= MAX_DEPTH;

/** A subject or a rule may make one of a bare degree, a C or an F. */
const mayBeTemperature = ([factor, more]: Factor[]): boolean =>
  !more && (measures(factor, 'temperature') || ['degree', 'coulomb', 'farad'].includes(nameOf(factor)));

const signedSizeOf = (numeral?: Numeral): number =>
  numeral ? mantissaOf(numeral) * (numeral.sign === '-' ? -1 : 1) : 0;

/** Without the hyphen of `5-mile` or the dot of `1 lb.` */
const unitIn = (afterNumber: string): string => afterNumber.replace(/^[-\s]+|\.$/g, '');

/** Of a candidate, or of some of its parts. */
export function siteOf({ passage, ...candidate }: Candidate, parts = candidate.parts): Site {
  const [first, last] = [parts[0]!, parts.at(-1)!];
  const isWhole = parts === candidate.parts;
  const start = isWhole ? candidate.start - passage.offset : first.start;
  const end = isWhole ? candidate.end - passage.offset : last.end;
  const sourceFrom = (from: number): string => passage.sourceOf({ start: from, end }).trim();
  const source = sourceFrom(start);
  const opening = passage.sourceOf({ start, end: first.end });
  const lastAmount = last.amounts.at(-1)!;
  return {
    start: passage.offset + start,
    end: passage.offset + end,
    source,
    ends: last.isRest || lastAmount === first.amounts[0] ? [source] : [opening, sourceFrom(lastAmount.start)],
    unit: unitIn(sourceFrom(lastAmount.end)),
    size: signedSizeOf(first.amounts[0]!.numeral),
    isTemperature: mayBeTemperature(first.unit),
  };
}

/** Of a source that the reader's own grammar is to read. */
export function siteOfSource(text: string, { start, end }: Span, context: Context): Site {
  const source = text.slice(start, end);
  const quantities = isReadable(source) ? read(source, context).phrase.filter(isQuantity) : [];
  const last = quantities.at(-1);
  const lastValue = last?.values.at(-1);
  const farEnd = (lastValue?.joint ?? last?.joint) === 'range' ? lastValue?.numeral.span : undefined;
  return {
    start,
    end,
    source,
    ends: farEnd ? [source, source.slice(farEnd.start)] : [source],
    unit: unitIn(source.slice(lastValue?.numeral.span?.end, last?.span?.end)),
    size: signedSizeOf(quantities[0]?.values[0]?.numeral),
    isTemperature: mayBeTemperature(last?.unit ?? []),
  };
}
