import type { Factor, Numeral } from '../../quantity/model.js';
import type { Entry } from '../../vocabulary/index.js';
import type { Cursor } from '../cursor.js';
import {
  isCustomary,
  isEveryday,
  isPrime,
  isTrace,
  LENGTH,
  measures,
  mantissaOf,
  typedSymbolOf,
  VOLUME,
} from '../measures.js';
import { readKeyword, readName } from './name.js';
import { readUnsigned } from './numeral.js';

const PORTIONS = ['stick', 'package', 'scoop', 'slice', 'clove', 'pinch', 'dash', 'handful', 'bunch'];
const SPEEDS = ['mileperhour', 'kilometerperhour', 'knot'];

const isAmount = (factor: Factor): boolean => measures(factor, 'mass', VOLUME);

/** Beside a length, a prime is a foot or an inch, and M a meter. */
const isLength = (factor: Factor): boolean =>
  measures(factor, LENGTH) || isPrime(factor) || typedSymbolOf(factor) === 'M';

/** Sticks, pinches and the like, which a recipe also gives by weight. */
const isPortion = ({ unit }: Factor): boolean => PORTIONS.includes(unit?.name ?? '');

const isSpoon = ({ unit }: Factor): boolean => unit?.name.endsWith('spoon') ?? false;

/** Recipes and shops give one amount in two ways: `185g/6½oz`, `1 cup/240 mL`, `25mm/1"`, `1 stick/113 g`. */
function isSameAmount(above: Factor, below: Factor): boolean {
  const pair = [above, below];
  const customary = pair.filter((factor) => isCustomary(factor) || isPrime(factor)).length;
  if (pair.every(isLength)) return customary === 1;
  if (pair.some(isPortion) && pair.some(isAmount)) return !isTrace(above);
  if (!pair.every(isAmount) || isTrace(above)) return false;
  // A mix has an ounce to so many gallons; a recipe has a cup that weighs so many ounces, or holds so many spoons.
  const isMeasureOf = measures(above, VOLUME) && (measures(below, 'mass') || isSpoon(below));
  return customary === 1 || (customary === 2 && isMeasureOf);
}

/** A speed or a temperature is not divided by a length or an angle: `60 mph/97 km/h`, `200 °C/392°`. */
const isRestated = (above: Factor, below: Factor): boolean =>
  (SPEEDS.includes(above.unit?.name ?? '') && measures(below, LENGTH)) ||
  (measures(above, 'temperature') && below.unit?.name === 'degree');

/** In one unit, `5 mg/10 g` and `12 g/100 g` are shares. `5 ml/10 ml` and `1 kg/1000 g` are alternatives. */
function isShareOf(above: Factor, below: Factor, count: Numeral): boolean {
  const [over, under] = [above.prefix?.exponent ?? 0, below.prefix?.exponent ?? 0];
  if (above.power) return true;
  return over === under ? mantissaOf(count) >= 100 : over < under;
}

function readUnitBelow(cursor: Cursor): Factor | undefined {
  cursor.takeSolid('.');
  const name = readName(cursor);
  return name ?? (readKeyword(cursor, 'suffix') && readName(cursor));
}

/** The 100 of `L/100 km`. In `3.3V/5V` and `230V/50Hz` the slash parts two quantities instead. */
export function readCount(cursor: Cursor, divisor: Entry, above?: Factor): Numeral | undefined {
  const isRound = /^1[0,]+$/.test(cursor.peek().text);
  const count = readUnsigned(cursor);
  if (!count || divisor.name === 'per' || above?.currency) return count;
  const name = cursor.lookAhead(readUnitBelow);
  const below = name?.group?.[0] ?? name;
  if (!below) return isRound ? count : undefined;
  if (above?.unit && below.unit && (isSameAmount(above, below) || isRestated(above, below))) return undefined;
  // A dose by body weight: `500 mg/70 kg`.
  if (above && isTrace(above) && below.prefix?.name === 'kilo') return count;
  if (isEveryday(below)) {
    if (!above || below.unit !== above.unit) return count;
    return isRound && isShareOf(above, below, count) ? count : undefined;
  }
  // A rating has round figures too, but starts with no amount: `12 V/100 W`.
  return isRound && (!above || isEveryday(above)) ? count : undefined;
}
