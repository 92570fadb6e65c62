// The quantities in a sentence that stand where an author would give one again in other units.
import type { Sentence } from './words.js';
import { anyOf, NUMBER, ROUGHLY } from './words.js';

export interface Neighbour {
  /** It opens with a number, but need not be a quantity. */
  text: string;
  isEarlier: boolean;
  /** A bracket or a slash stands between the two, which seldom means anything else. */
  isSetOff: boolean;
  /** Nothing but “or” does. */
  isAlternative: boolean;
}

/** How many numbers on each side are tried: “200 °C (180 °C fan, gas 6, 400 °F)”. */
const MAX_NUMBERS = 4;
const MAX_WORDS_IN_QUANTITY = 6;

/** As many words as in “1 cup of sifted all-purpose flour (125 g)”. */
const FEW_WORDS = String.raw`^ ?(?:\S+ ){0,7}\S*?`;
/** The rest of a range or a size, of which only one number may be tagged. */
const SERIES = String.raw`(?:(?:between |from )?[-−\d][^ (]*(?: [^ (]+)?? ?(?:to|and|or|by|[-–x×]) ?){0,2}`;
const leadingOn = (link: string): RegExp =>
  new RegExp(String.raw`${link} ?(?:(?:${ROUGHLY}|or|i\.e|an?|fan)[.,]? ?){0,3}${SERIES}$`, 'i');

const SET_OFF = leadingOn(String.raw`${FEW_WORDS}(?:[/|=≈…]|[([](?:\d[^,;()]*[,;]){0,2})`);
const ALTERNATIVE = leadingOn('^,? or');
const IN_PASSING = leadingOn(
  anyOf(
    String.raw`${FEW_WORDS}\b(?:or|equals?(?: to)?|(?:that|which)(?:['’]s| is)|equivalent(?: to| of)?|same as)`,
    String.raw`${FEW_WORDS}(?:—| [-–] )`,
    // After any more words, these go on to something else: “1 lb of beef, 500 g of leeks”.
    String.raw`^(?:[ ,;:(]|is|are|fan \d+ ?°? ?C|(?:\d+ ?°? ?C )?fan|gas(?: mark)? \d)+`,
  ),
);

const CLAUSE_END = /[()[\];|=≈—…]|[,:](?!\d)/;
/** The last character of a unit: not the m of km/h. */
const UNIT_END = /(?:[^\s\d/.-]\d?)(?=[\s.-]|\/(?![a-z])|\/gas|$)/g;

/** All that the quantity at the start of a text may be, since nothing marks its end. */
function readingsOf(text: string): string[] {
  const clause = text.split(CLAUSE_END, 1)[0]!;
  const ends = Array.from(clause.matchAll(UNIT_END), (end) => end.index + end[0].length);
  return ends.slice(0, MAX_WORDS_IN_QUANTITY).map((end) => clause.slice(0, end));
}

function linked(text: string, between: string, isEarlier: boolean): Neighbour[] {
  const isSetOff = SET_OFF.test(between);
  return isSetOff || IN_PASSING.test(between)
    ? [{ text, isEarlier, isSetOff, isAlternative: ALTERNATIVE.test(between) }]
    : [];
}

const numbersIn = (text: string): number[] => Array.from(text.matchAll(NUMBER), ({ index }) => index);

export function neighboursIn({ before, after }: Sentence): Neighbour[] {
  const later = numbersIn(after)
    .slice(0, MAX_NUMBERS)
    .flatMap((start) =>
      readingsOf(after.slice(start)).flatMap((text) => linked(text, after.slice(0, start), false)),
    );
  const earlier = numbersIn(before)
    .slice(-MAX_NUMBERS)
    .flatMap((start) =>
      readingsOf(before.slice(start)).flatMap((text) =>
        linked(text, before.slice(start + text.length), true),
      ),
    );
  return [...later, ...earlier];
}
