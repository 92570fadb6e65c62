import { numeralOf, numeralsOf, type Numeral, type Uncertainty, type Value } from '../quantity.js';
import type { ValidSettings } from '../settings.js';
import { lastPlaceOf, magnitudeOf, placeOfFigures, roundTo, type Decimal } from './decimal.js';
import { exponentOf, isDecimal, rewrite, toDecimal } from './numeral.js';

/** Picks the exponent to show for a number of a given magnitude. */
export type Notation = (magnitude: number) => number;

/** The value and each part of its uncertainty, on one scale. */
type Numbers = Map<Numeral, Decimal>;

const mapNumbers = (numbers: Numbers, change: (number: Decimal, typed: Numeral) => Decimal): Numbers =>
  new Map([...numbers].map(([typed, number]) => [typed, change(number, typed)]));

function readNumbers(value: Value): Numbers {
  const { numeral } = value;
  const shared = exponentOf(value);
  const main = toDecimal(numeral, shared + exponentOf(numeral));
  const numbers = new Map([[numeral, main]]);
  for (const { size, other, compact, relative } of value.uncertainties) {
    if (relative) continue;
    const scale = !compact
      ? shared + exponentOf(size)
      : size.point
        ? shared + exponentOf(numeral)
        : main.place;
    numbers.set(size, toDecimal(size, scale));
    if (other) numbers.set(other, toDecimal(other, shared));
  }
  // Zeros that end a whole number count only as far as another of the numbers reaches.
  const reach = Math.min(
    ...[...numbers].map(([{ point }, number]) =>
      point || value.uncertainties[0]?.compact ? number.place : lastPlaceOf(number),
    ),
  );
  return mapNumbers(numbers, (number) => roundTo(number, Math.max(number.place, reach)));
}

/** Rounds all numbers at one place, and picks the exponent that suits the result. */
function round(
  numbers: Numbers,
  settings: ValidSettings,
  pick: (numbers: Numbers) => number,
): [Numbers, number] {
  const roundAll = (place: number): Numbers => mapNumbers(numbers, (number) => roundTo(number, place));
  const [main, ...errors] = numbers.values();
  if (settings.figures) {
    // The smallest part of the uncertainty decides, so that none is rounded away.
    const sizes = errors.filter(({ digits }) => digits);
    const places = (sizes.length ? sizes : main!.digits ? [main!] : []).map((number) =>
      placeOfFigures(number, +settings.figures!),
    );
    const rounded = places.length ? roundAll(Math.min(...places)) : numbers;
    return [rounded, pick(rounded)];
  }
  const exponent = pick(numbers);
  if (!settings.places) return [numbers, exponent];
  // 9.996 to two places carries into the next power of ten.
  const carried = roundAll(exponent - +settings.places);
  const final = pick(carried);
  return [final > exponent ? roundAll(final - +settings.places) : carried, Math.max(final, exponent)];
}

/**
 * Applies rounding, a notation and the form of the uncertainty. Returns nothing for a value that they would
 * falsify or that is no plain decimal. Under a notation the result's `exponent` is the one that was picked.
 */
export function formatValue(value: Value, settings: ValidSettings, notation?: Notation): Value | undefined {
  const { numeral, uncertainties } = value;
  const isPowerOfTen = !numeral.whole && !numeral.point;
  if (![...numeralsOf(value), { ...numeral, exponent: value.exponent }].every(isDecimal)) return undefined;
  const sharesExponent = !!notation || (!!settings.uncertainty && uncertainties.length > 0);
  if (!sharesExponent && (isPowerOfTen || !(settings.places ?? settings.figures))) return undefined;

  const typedExponent = exponentOf(value) + exponentOf(numeral);
  const [rounded, exponent] = round(readNumbers(value), settings, (candidates) => {
    const leading = [...candidates.values()].find(({ digits }) => digits);
    return notation ? (leading ? notation(magnitudeOf(leading)) : 0) : typedExponent;
  });
  let numbers = rounded;

  const isCompact = ({ compact, other, relative }: Uncertainty): boolean =>
    !other && !relative && (settings.uncertainty ? settings.uncertainty === 'compact' : !!compact);
  if (uncertainties.some(isCompact)) {
    const place = Math.min(exponent, ...[...numbers.values()].map((number) => number.place));
    numbers = mapNumbers(numbers, (number) => roundTo(number, place));
  }

  const isZero = !numbers.get(numeral)!.digits;
  // < 0.001 is not < 0.00.
  if (value.comparator && isZero) return undefined;

  const write = (typed: Numeral): Numeral =>
    sharesExponent
      ? { ...rewrite(typed, numbers.get(typed)!, exponent), exponent: undefined }
      : rewrite(typed, numbers.get(typed)!, exponentOf(value) + exponentOf(typed));
  const main = write(numeral);
  if (isZero) main.sign = main.sign.replace(/^-+/, '');

  const parts = uncertainties.map((part): Uncertainty => {
    if (part.relative) return part;
    const compact = isCompact(part);
    const size = compact ? numeralOf(String(numbers.get(part.size)!.digits)) : write(part.size);
    return { ...part, compact, size, other: part.other && write(part.other) };
  });
  return {
    ...value,
    numeral: main,
    uncertainties: parts,
    exponent: sharesExponent ? (exponent ? String(exponent) : undefined) : value.exponent,
  };
}
