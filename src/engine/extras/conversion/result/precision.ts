// To how many decimal places a result is rounded. The rules are those of Wikipedia's converter, but for the third figure.
import { fromRational, magnitudeOf, roundTo, toRational } from '../../../arithmetic/decimal.js';
import {
  absolute,
  add,
  compare,
  divide,
  equal,
  multiply,
  ONE,
  rational,
  subtract,
  ZERO,
  type Rational,
} from '../../../arithmetic/rational.js';
import { subjectOf } from '../../preferences/subjects/index.js';
import type { Request } from '../target/request.js';
import { signedValueOf, type Amount } from '../source/amounts.js';
import type { Figure } from '../source/exact-number.js';
import type { Conversion } from '../measure/fit.js';
import type { Unit } from '../measure/unit.js';
import type { Outcome, PlacedOutcome } from './outcome.js';

const TWO = rational(2n);
const CENTIMETER = rational(1n, 100n);

/** ⌊log₁₀ x⌋, exactly. */
export const orderOf = (value: Rational): number => magnitudeOf(fromRational(value));

/** The places of a result whose step is about `step`. A step of up to twice the last place still shows. */
const placesForStep = (step: Rational): number => orderOf(divide(TWO, step));

const isNamed = ({ terms }: Unit, name: string): boolean =>
  terms.length === 1 && terms[0]!.power === 1 && terms[0]!.meaning.name === name;

/** At least two figures, and three from 100 up. */
function leastPlaces(result: Rational): number {
  const order = orderOf(result);
  return (order >= 2 ? 2 : 1) - order;
}

function placesOfFigure(
  { size, step }: Figure,
  result: Rational,
  { from, to }: Conversion,
  isMixed: boolean,
): number {
  if (size.numerator === 0n) return 0;
  let resultStep = multiply(step, divide(result, size));
  if ((isNamed(to, 'foot') || isNamed(to, 'pound')) && size.denominator === 1n) {
    // As fine as it would be in meters or kilograms.
    resultStep = multiply(step, from.size);
  } else if (isMixed && isNamed(from, 'inch')) {
    resultStep = multiply(step, divide(CENTIMETER, to.size));
  }
  return Math.max(placesForStep(resultStep), leastPlaces(result));
}

/** A temperature keeps its places, or three figures in kelvins if that is finer. */
function placesOfTemperature(amount: Amount, { from, to }: Conversion): number {
  const kelvins = multiply(add(signedValueOf(amount), from.offset ?? ZERO), from.size);
  const least = kelvins.numerator === 0n ? 2 : 2 - orderOf(kelvins);
  // Degrees of all scales are about a kelvin, and count as one. Millikelvins do not.
  const orderOfDegree = ({ size }: Unit): number => orderOf(multiply(size, TWO));
  const kept = [amount, ...amount.others.values()].map(
    ({ step }) => orderOf(divide(ONE, step)) - orderOfDegree(from),
  );
  return Math.max(least, ...kept) + orderOfDegree(to);
}

/** An everyday price. Nobody writes $2.3 or $1.161. */
const isInCents = ({ quantity, typed }: Amount, { to }: Conversion): boolean =>
  to.terms[0]?.factor.currency !== undefined &&
  !quantity.largeCount &&
  typed.numeral.fraction.length <= 2 &&
  typed.uncertainties.length === 0;

/** The finest places that any number of an amount asks for. */
function placesOf(amount: Amount, conversion: Conversion): number {
  if (conversion.isTemperature) return placesOfTemperature(amount, conversion);
  const slope = absolute(conversion.slopeAt(amount.size));
  const figures = [amount, ...amount.others.values()];
  const isMixed = amount.units.length > 1;
  const places = Math.max(
    ...figures.map((figure) => placesOfFigure(figure, multiply(figure.size, slope), conversion, isMixed)),
  );
  return places > 0 && isInCents(amount, conversion)
    ? Math.max(2, leastPlaces(conversion.convert(amount.size)))
    : places;
}

/** How far off a hedged result may be: 9.84 ft is about 10. */
const LEEWAY = rational(4n, 100n);

/** One figure less than its source has, or more where that would be too far off. */
function roughPlaces({ amount: { size, step }, value }: Outcome, order: number): number {
  const isNear = (places: number): boolean => {
    const error = subtract(toRational(roundTo(fromRational(value), -places)), value);
    return compare(absolute(error), multiply(absolute(value), LEEWAY)) <= 0;
  };
  let places = Math.max(orderOf(size) - orderOf(step) - 1, 0) - order;
  while (!isNear(places)) places++;
  return places;
}

/** The most places that an informal subject wants. A temperature, a price and an uncertainty keep theirs. */
function informalPlaces(outcome: Outcome, isHedged = false): number {
  const { amount, conversion, order } = outcome;
  const keepsPlaces = conversion.isTemperature || isInCents(amount, conversion) || amount.others.size > 0;
  if (keepsPlaces || order === undefined) return Infinity;
  const usual = Math.max(2 - order, 0);
  // Whoever gives inches beside feet means them.
  return isHedged && amount.units.length === 1 ? Math.min(roughPlaces(outcome, order), usual) : usual;
}

/** The fewest places, from `least` on, at which the ends of each range differ: 69–70 °F is not 21–21 °C. */
function placesThatPart(outcomes: Outcome[], least: number): number {
  const digitsAt = ({ value }: Outcome, places: number): bigint =>
    roundTo(fromRational(value), -places).digits;
  let places = least;
  outcomes.forEach((end, index) => {
    const start = outcomes[index - 1];
    if (!start || end.amount.joint !== 'range' || equal(start.value, end.value)) return;
    while (digitsAt(start, places) === digitsAt(end, places)) places++;
  });
  return places;
}

/**
 * The numbers of a range or a size take the finest of their places. Under an informal subject they take the coarsest,
 * but a small one keeps two figures: 23 × 33 × 5.1 cm. A step brings its own.
 */
export function withPlaces(outcomes: Outcome[], { context, circumstances }: Request): PlacedOutcome[] {
  const { steps, conversion } = outcomes[0]!;
  const ofStep = steps && (steps[0]!.places ?? 0);
  const isInformal = subjectOf(context)?.isInformal;
  const wanted = outcomes.map((outcome) =>
    Math.min(
      placesOf(outcome.amount, outcome.conversion),
      isInformal ? informalPlaces(outcome, circumstances.isHedged) : Infinity,
    ),
  );
  const places = ofStep ?? placesThatPart(outcomes, Math.max(...wanted));
  const coarsest = Math.min(...wanted);
  const isCoarse = isInformal && !steps && placesThatPart(outcomes, coarsest) === coarsest;
  const coarsePlaces = ({ order = 0 }: Outcome, own: number): number =>
    Math.min(own, Math.max(coarsest, 1 - order));
  const placesOfPart = ofStep ?? (isNamed(conversion.to, 'inch') ? placesThatPart(outcomes, 0) : places);
  return outcomes.map((outcome, index) => ({
    ...outcome,
    places: isCoarse ? coarsePlaces(outcome, wanted[index]!) : places,
    placesOfPart,
  }));
}
