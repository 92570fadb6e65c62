import { areKin, kindOf, type Quantity } from '../quantity.js';
import type { Scanner } from './scanner.js';

/** Settles what only the surroundings can tell: mixed units, and the meaning of primes and of `m` after `h`. */
export function relateNeighbours(
  { text, vocabulary }: Scanner,
  quantity: Quantity,
  previous?: Quantity,
): void {
  const [large, small] = [previous?.unit[0], quantity.unit[0]];
  if (!small) return;
  // Unless it follows an angle, a prime could be a foot or a minute, unless it is someone's height.
  if (/^[′″]$/.test(small.symbol ?? '') && (kindOf(large?.unit) !== 'angle' || large?.nameless)) {
    small.nameless = !/(?<![\d.])\d' ?-? ?(\d|1[01])(?!\d)/.test(text);
    if (!small.nameless) small.unit = vocabulary.findKeyword(small.symbol === '′' ? 'ft' : 'in', 'unit');
  }
  if (!large || quantity.joint || quantity.values[0]?.numeral.sign !== '' || large.bearing) return;
  if (large.unit?.name === 'hour' && small.symbol === 'm') small.unit = vocabulary.findKeyword('min', 'unit');
  if (areKin(large.unit, small.unit) && (large.unit !== small.unit || large.prefix !== small.prefix)) {
    quantity.joint = 'mixed';
  }
}
