import type { Scanner } from './scanner.js';

/** Text that would read as a unit but is likely to mean something else, with what to tell the author. */
const PITFALLS: [RegExp, string][] = [
  [
    /(?<=(?<![\d.,])\d+)(?:[pnuµkKMGRVA]\d+|\p{L}{1,2}[5-9])(?![\p{L}\d]|[.,]\d)/uy,
    'could hold a decimal or a power: write 4.7 kΩ for 4k7, and a power with ^',
  ],
  [/(?<=\p{L} ?)[NH][2₂]\w*|[NHC]₂/uy, 'looks like a formula: write a power with ^, or move it out'],
  [/(?:[a-z]\.){2,}(?!\p{L})/uy, 'looks like an abbreviation: leave out the dots'],
  [/n(?= [a-zA-Z](?![\p{L}\d^-]))/uy, 'could be nano or newton: join it to its unit, or write N'],
  [/(?<=\d)(?:st|nd|rd|th)\b(?<=(?:(?<!1)1st|nd|rd|th))/y, 'is not a unit: move it out'],
];

/** What is wrong with the text ahead, if it is a known pitfall. */
export const findPitfall = (scanner: Scanner, position?: number): string | undefined =>
  PITFALLS.find(([pattern]) => scanner.peek(pattern, position))?.[1];
