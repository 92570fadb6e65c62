import { kindOf, type Factor } from '../quantity.js';
import { negate } from '../typeset/terms.js';
import { type Category, type Entry } from '../vocabulary/index.js';
import { level, readPower } from './power.js';
import type { Scanner } from './scanner.js';

// Digits belong to a unit's name only inside it, as in cmH2O.
const UNIT_TEXT = /(\D|\d(?=\p{L})|(?<=[A-Z])\d){1,40}\d?/uy;
// In `kg (m)^2` the brackets hold a unit.
const QUALIFIER =
  /_\{([^{}]+)\}|_([\p{L}\d]+)|(?: (?!\S*\)[\^\d²³⁻]))?\((\p{L}[\p{L}\d]*|(?<=\S\()\d+)\)|([₀-₉ₐ-ₜ]+)(?!\p{L})/uy;
export const BARE_POWER = /[-+]?[1-9](?![.,]?\d)/y;

/** Typed, these are seldom what the SI says: acidity, blood counts and samples a second. */
const SELDOM_SI = /pH\b|[KM]\/[uµ]L|[kMG]S\/s/y;

// A unit ends with its letters, or before the x of `10cmx20cm`.
const CAN_END = /(?<![\p{L} ._-])|(?<=\p{L})(?!\p{L})|(?=x\d)/uy;

/** Reads one unit with its prefix. */
export function readNamedUnit(scanner: Scanner): Factor | undefined {
  const nameless = !!scanner.peek(SELDOM_SI);
  const text = scanner.peek(UNIT_TEXT)?.[0] ?? '';
  for (let length = text.length; length; length--) {
    CAN_END.lastIndex = length;
    const named = CAN_END.test(text) && scanner.vocabulary.findUnit(text.slice(0, length));
    if (!named) continue;
    scanner.position += length;
    return { ...named, nameless: nameless || !!named.twoMeanings?.keepsSymbol };
  }
  return undefined;
}

/** Reads an operator or a power word. */
export const readKeyword = (scanner: Scanner, category: Category): Entry | undefined =>
  scanner.attempt(() => scanner.vocabulary.findKeyword(scanner.eat(/\p{L}+|[^\d\s]|/uy)![0], category));

function readQualifier(scanner: Scanner): string | undefined {
  const match = scanner.eat(QUALIFIER);
  return match ? (match[4] ? level(match[4]) : match.slice(1).join('')) : undefined;
}

/** Raises a factor by a power word. Only “inverse” combines with another power. */
export function raise(factor: Factor, suffix: Entry): boolean {
  const { power } = factor;
  if (power && suffix.symbol !== '-1') return false;
  factor.power = power ? negate(power) : suffix.symbol;
  factor.suffix = power ? undefined : suffix;
  return true;
}

/** Reads the qualifier, power and compass point after a unit. `isPower` judges digits that are not raised. */
export function readModifiers(scanner: Scanner, factor: Factor, isPower: () => boolean): void {
  const isSign = factor.unit?.category === 'symbol' && factor.symbol;
  if (factor.unit) factor.qualifier = readQualifier(scanner);
  // With a qualifier, M is likelier a mass than molar: M_sun.
  if (factor.qualifier && factor.symbol === 'M') factor.nameless = true;
  factor.power =
    readPower(scanner) ??
    (!isSign && scanner.peek(BARE_POWER) && isPower()
      ? scanner.eat(BARE_POWER)![0].replace('+', '')
      : undefined);
  if (factor.power) factor.qualifier ??= readQualifier(scanner);
  // `squared` always follows its unit, and `square` where no unit comes next.
  scanner.attempt(() => {
    const suffix = scanner.eat(/ /y) && readKeyword(scanner, 'suffix');
    const unitFollows = (): unknown =>
      scanner.eat(/(?<!ed)\.? /y) && (readKeyword(scanner, 'suffix') ?? readNamedUnit(scanner));
    return suffix && !scanner.attempt(unitFollows, true) && raise(factor, suffix);
  });
  if (kindOf(factor.unit) === 'angle') factor.bearing = scanner.eat(/ ?[NSEW](?=$|[ ,;.)]|-\d\d)/y)?.[0];
}
