import type { Factor, Quantity } from '../../quantity/model.js';
import type { Ambiguity } from '../../vocabulary/index.js';
import { isPrime, isWhole, measures, mantissaOf } from '../measures.js';
import type { Site } from '../site.js';
import { openBetween } from './question.js';

const FOOT_OR_MINUTE = openBetween(['foot', 'arcminute', 'minute']);
const INCH_OR_SECOND = openBetween(['inch', 'arcsecond', 'second']);

const ambiguityOf = ({ symbol }: Factor): Ambiguity => (symbol === '′' ? FOOT_OR_MINUTE : INCH_OR_SECOND);

/** Someone's height (`5'11"`), or a length as drawings write it (`12'-6"`). */
function areFeetAndInches(feet?: Quantity, inches?: Quantity): boolean {
  if (feet?.unit[0]?.symbol !== '′' || !inches?.values[0]) return false;
  if (inches.joint === '-') return true;
  const { numeral } = feet.values.at(-1) ?? {};
  const hasInchMark = (inches.unit[0]?.symbol ?? '″') === '″' && [undefined, 'mixed'].includes(inches.joint);
  if (!hasInchMark || !numeral || !isWhole(numeral)) return false;
  // Seconds, of time or of arc, take two digits: 12'06".
  const small = inches.values[0].numeral;
  return mantissaOf(numeral) < 10 ? mantissaOf(small) < 12 : small.whole.length === 1 && !small.point;
}

/** Unless it follows an angle, a prime could be a foot or a minute. So could one below the line: `1/8" per 100'`. */
export function doubtPrimes({ part, previous, next }: Site): void {
  const [first] = part.unit;
  for (const factor of part.unit) {
    if (factor !== first && factor.count && isPrime(factor)) factor.ambiguity = ambiguityOf(factor);
  }
  const before = previous?.unit[0];
  if (!first || !isPrime(first) || (measures(before, 'angle') && !before?.ambiguity)) return;
  const ambiguity = ambiguityOf(first);
  const isLength = first.symbol === '′' ? areFeetAndInches(part, next) : areFeetAndInches(previous, part);
  first.ambiguity = isLength ? { ...ambiguity, likeliest: ambiguity.meanings[0] } : ambiguity;
}
