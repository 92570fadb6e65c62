import type { Value } from '../../quantity/model.js';
import type { Cursor } from '../cursor.js';
import { mantissaOf } from '../measures.js';

const CLOSING = { '(': ')', '[': ']' } as const;

const signedSizeOf = ({ numeral }: Value): number =>
  mantissaOf(numeral) * 10 ** Number(numeral.exponent ?? 0) * (numeral.sign === '-' ? -1 : 1);

/** Whether two values are the ends of an interval around an estimate. */
export function surround(ends: Value[], estimate: Value): boolean {
  const [low, high, more] = ends;
  if (!low || !high || more || !['range', ',', ';'].includes(high.joint ?? '')) return false;
  return signedSizeOf(low) <= signedSizeOf(estimate) && signedSizeOf(estimate) <= signedSizeOf(high);
}

/** The `(0.8–1.9)` of `1.2 (0.8–1.9) mg/L`. `readSeries` is the rule for what the brackets hold. */
export function readInterval(
  cursor: Cursor,
  estimate: Value,
  readSeries: (cursor: Cursor) => Value[] | undefined,
): Value[] | undefined {
  const joint = cursor.take('(', '[')?.text as keyof typeof CLOSING | undefined;
  const ends = joint && cursor.peek().text !== '(' ? readSeries(cursor) : undefined;
  if (!ends || !surround(ends, estimate) || !cursor.take(CLOSING[joint!])) return undefined;
  return [{ ...ends[0]!, joint }, ends[1]!];
}
