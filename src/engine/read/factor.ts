import type { Factor } from '../quantity.js';
import type { Entry } from '../vocabulary/vocabulary.js';
import { level, readPower, seesPower } from './power.js';
import type { Scanner } from './scanner.js';
import { lookUp, readNamedUnit, resolveWord, WORD } from './word.js';

const ROOT = /(?:√|sqrt|(?:square )?root|rt(?=Hz)) ?/iy;
const QUALIFIER = /_\{([^{}]+)\}|_([\p{L}\d]+)| ?\((\p{L}[\p{L}\d]*)\)|\((\d+)\)|([₀-₉ₐ-ₜ]+)(?!\p{L})/uy;
export const BARE_POWER = /[-+]?[1-9](?![.,]?\d)/y;

export const readRoot = (scanner: Scanner): boolean => !!scanner.take(ROOT);

/** Reads a power word such as `square`. */
export const readSuffix = (scanner: Scanner): Entry | undefined =>
  scanner.attempt(() => {
    const word = scanner.take(WORD)?.[0];
    return word ? lookUp(scanner.vocabulary.suffix, word) : undefined;
  });

function readQualifier(scanner: Scanner): string | undefined {
  return scanner.attempt(() => {
    const match = scanner.take(QUALIFIER);
    // In `kg (m)^2` the brackets hold a unit.
    if (!match || (match[3] && seesPower(scanner) && resolveWord(scanner.vocabulary, match[3])))
      return undefined;
    return match[5] ? level(match[5]) : match.slice(1).join('');
  });
}

/** Raises a factor by a power word. Only the built-in ones, whose powers are known, can be combined. */
export function raise(factor: Factor, suffix: Entry): boolean {
  if (!factor.power) Object.assign(factor, { suffix, power: suffix.symbol });
  else if (suffix.symbol === '-1' && !factor.suffix?.registered) {
    Object.assign(factor, { suffix: undefined, power: ('-' + factor.power).replace('--', '') });
  } else return false;
  return true;
}

/** Reads a power word that follows its unit: always `squared`, and `square` where no unit comes next. */
function readTrailingSuffix(scanner: Scanner, factor: Factor): void {
  scanner.attempt(() => {
    const alwaysTrails = scanner.take(/[ -]/y) && scanner.peek(/squared|cubed/iy);
    const suffix = readSuffix(scanner);
    const unitFollows = (): unknown =>
      scanner.take(/\.? ?/y) && (readSuffix(scanner) ?? readNamedUnit(scanner));
    return suffix && (alwaysTrails || !scanner.lookAhead(unitFollows)) && raise(factor, suffix);
  });
}

/** Reads the qualifier, power and compass point after a unit. `isPower` judges digits that are not raised. */
export function readModifiers(scanner: Scanner, factor: Factor, isPower: () => boolean): void {
  if (scanner.done) return;
  const isSign = factor.unit?.category === 'symbol' && factor.symbol;
  if (!factor.group) factor.qualifier = readQualifier(scanner);
  factor.power = readPower(scanner);
  if (!factor.power && !isSign && scanner.peek(BARE_POWER) && isPower()) {
    factor.power = scanner.take(BARE_POWER)![0].replace('+', '');
  }
  if (factor.power && !factor.group) factor.qualifier ??= readQualifier(scanner);
  readTrailingSuffix(scanner, factor);
  if (factor.unit?.kind === 'angle')
    factor.bearing = scanner.take(/ ?(?:[NS][EW]?|[EW])(?=$|[ ,;.)]|-\d\d)/y)?.[0];
}
