// Whether the author has given a quantity twice: “4 qt (3.8 L)”, “180 °C / 350 °F”, “5 km, or about 3 miles”.
import type { Context } from '../../../context.js';
import { measureSource } from '../../../pipeline/stages.js';
import { memoize } from '../../../support/memoize.js';
import type { Twin } from '../mention.js';
import type { Sentence } from './words.js';
import { neighboursIn, type Neighbour } from './neighbours.js';
import { lenient } from '../variants.js';
import { NUMBER } from './words.js';

/** By what factor the two may differ. */
const TOLERANCES = {
  /** Cooks give an inch as 2 cm. */
  setOff: 1.3,
  inPassing: 1.12,
  /** In kelvins. A change, read as a temperature, is 18 K apart on the two scales. */
  temperature: 1.08,
};

/** In grams per milliliter, from herbs to salt: a recipe gives a cup again by its weight. */
const DENSITIES = { least: 0.05, most: 2.5 };

const isBetween = (ratio: number, least: number, most: number): boolean => ratio >= least && ratio <= most;

/** What follows each number of a source. One of these is its unit. */
const tailsOf = (text: string): string[] =>
  Array.from(text.matchAll(NUMBER), (number) =>
    text
      .slice(number.index + number[0].length)
      .replace(/^-/, '')
      .trim(),
  );

/** Tells which neighbours are the same amount as a source. */
function comparerFor(text: string, context: Context): (neighbour: Neighbour) => boolean {
  const ownIn = memoize(measureSource(text, context));
  const unit = [...tailsOf(text), 'K'].findLast((one) => one !== '' && !Number.isNaN(ownIn(one)));
  if (unit === undefined) return () => false;

  function hasDensity(otherIn: (unit: string) => number): boolean {
    const { least, most } = DENSITIES;
    if (ownIn('g') > 0) return isBetween(ownIn('g') / otherIn('mL'), least, most);
    return ownIn('mL') > 0 && isBetween(otherIn('g') / ownIn('mL'), least, most);
  }

  return ({ text: other, isSetOff, isAlternative }) => {
    const otherIn = measureSource(other, context);
    const tolerance = unit === 'K' ? TOLERANCES.temperature : TOLERANCES[isSetOff ? 'setOff' : 'inPassing'];
    return (
      isBetween(otherIn(unit) / ownIn(unit), 1 / tolerance, tolerance) ||
      ((isSetOff || isAlternative) && hasDensity(otherIn))
    );
  };
}

export function twinsOf(source: string, context: Context, sentence: Sentence): Twin[] {
  // Without the dot of `1 lb.`
  const text = source.trim().replace(/\.$/, '');
  const unit = tailsOf(text).at(-1);
  const neighbours = neighboursIn(sentence).filter((other) => tailsOf(other.text).at(-1) !== unit);
  if (neighbours.length === 0) return [];
  const isSameAmount = comparerFor(text, lenient(context));
  return neighbours.filter(isSameAmount).map(({ text, isEarlier }) => ({ source: text, isEarlier }));
}
