import type { Factor, Numeral } from '../../quantity.js';
import type { Entry } from '../../vocabulary/index.js';
import type { Cursor } from '../cursor.js';
import { isCustomary, isEveryday, LENGTH, measures, VOLUME } from '../measures.js';
import { readKeyword, readName } from './name.js';
import { readUnsigned } from './numeral.js';

const TRACE_PREFIXES = ['milli', 'micro', 'nano'];

const isAmount = (factor: Factor): boolean => measures(factor, 'mass', VOLUME);

/** Recipes and shops give one amount in two systems: `185g/6½oz`, `1 cup/240 mL`, `2 m/6 ft`. */
function isSameAmount(above: Factor, below: Factor): boolean {
  const pair = [above, below];
  const isDose = measures(above, 'mass') && TRACE_PREFIXES.includes(above.prefix?.name ?? '');
  const areAlike = pair.every(isAmount) || pair.every((factor) => measures(factor, LENGTH));
  const customary = pair.filter(isCustomary).length;
  // A mix has an ounce to so many gallons; a recipe has a cup that weighs so many ounces.
  const isMeasureAndWeight = measures(above, VOLUME) && measures(below, 'mass');
  return areAlike && !isDose && (customary === 1 || (customary === 2 && isMeasureAndWeight));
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
  if (above?.unit && below.unit && isSameAmount(above, below)) return undefined;
  if (isEveryday(below)) return below.unit !== above?.unit || isRound ? count : undefined;
  // A rating has round figures too, but starts with no amount: `12 V/100 W`.
  return isRound && (!above || isEveryday(above)) ? count : undefined;
}
