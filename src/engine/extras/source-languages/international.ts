import type { Factor } from '../../quantity/model.js';
import type { Vocabulary } from '../../vocabulary/index.js';

/** The units whose symbols are the same in every language: the SI, and its usual companions. */
const INTERNATIONAL = new Set(
  [
    ['meter', 'gram', 'second', 'ampere', 'kelvin', 'mole', 'candela', 'radian', 'steradian', 'hertz'],
    ['newton', 'pascal', 'joule', 'watt', 'coulomb', 'volt', 'farad', 'ohm', 'siemens', 'weber', 'tesla'],
    ['henry', 'celsius', 'lumen', 'lux', 'becquerel', 'gray', 'sievert', 'katal'],
    ['minute', 'hour', 'day', 'degree', 'arcminute', 'arcsecond', 'hectare', 'liter', 'tonne', 'micron'],
    ['astronomicalunit', 'parsec', 'dalton', 'electronvolt', 'decibel', 'bar', 'atmosphere', 'calorie'],
    ['watthour', 'amperehour', 'newtonmeter', 'millimetermercury', 'fahrenheit', 'bit', 'byte', 'pixel'],
    ['percent', 'permille', 'partpermillion', 'partperbillion'],
  ].flat(),
);

export const isInternational = ({ unit }: Factor): boolean => INTERNATIONAL.has(unit?.name ?? '');

/** Capitals as no word has them: Vs, mD, MET. */
const ODD_CAPITALS = /^[A-Z].?$|.[A-Z]/;

/** Whether a text is a symbol that is never taken for a word of the source's language. */
export function isSureSymbol(text: string, vocabulary: Vocabulary): boolean {
  const named = vocabulary.findUnit(text);
  return named?.symbol !== undefined && (isInternational(named) || ODD_CAPITALS.test(text));
}
