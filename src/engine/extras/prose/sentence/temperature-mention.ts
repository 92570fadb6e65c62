/*
 * A temperature in its sentence, in a shorthand that patterns can read: lower case, with one space around each word and
 * sign. § is the quantity, # another temperature of about its size, @ one of quite another size, and 0 any other number.
 */
import { HEDGE } from './temperature-words.js';
import { NUMBER } from './words.js';

export interface Mention {
  /** Its § takes in the quantity's hedges and the rest of its range or list. It ends in its only full stop. */
  sentence: string;
  /** What the § has taken in before the quantity: “about”, “between # and”. */
  opening: string;
  isInSeries: boolean;
  size: number;
}

const DEGREES = String.raw`(?:[°º˚℃℉]|deg(?:rees?)?)(?: ?(?:[cf]|celsius|centigrade|fahrenheit)\b)?|[cfk]\b|kelvins?`;
const FIGURE = new RegExp(String.raw`\+?(${NUMBER.source})([ -]?(?:${DEGREES}))?`, 'g');
const TOKEN = /[a-z]+|[#@0§]|[^\s"“”‘’'*_]/g;

/** Changes are mostly below this, and temperatures that stand among words of change mostly above. */
export const SMALL = 15;
const YEAR = /^(1[5-9]|2[01])\d\d$/;

/** The first number of a text, near enough to tell a large one from a small one. */
export const sizeOf = (text: string): number =>
  parseFloat((text.match(NUMBER)?.[0] ?? '').replace('−', '-').replace(/,(?=\d{3})/, '')) || 0;

/** 39 and 2 are a temperature and a change, and 4 and 2 may be the ends of a range. */
function areUnlike(a: number, b: number): boolean {
  const larger = Math.max(Math.abs(a), Math.abs(b));
  return a < 0 !== b < 0 || (larger >= SMALL && larger > 4 * Math.min(Math.abs(a), Math.abs(b)));
}

/** The words and signs of a text, in the shorthand above. */
export function tokensOf(text: string, size: number): string[] {
  const marked = text
    .toLowerCase()
    .replace(/[#@§]/g, ' ')
    .replace(FIGURE, (_, digits: string, degrees?: string) => {
      if (degrees) return areUnlike(sizeOf(digits), size) ? ' @ ' : ' # ';
      return YEAR.test(digits) ? ' year ' : ' 0 ';
    })
    .replace(/([a-z])-(?=[a-z])|\./g, '$1 ');
  return marked.match(TOKEN) ?? [];
}

const HEDGES = `(?: ${HEDGE})*`;
const OPENING = new RegExp(`(?: ${HEDGE}| [#0] (?:(?:, )?(?:and|or)|(?:- )?to|[-–,/])| @ [-–])*$`);
/** A comma alone joins no list: “35 °C, 10 °C above normal”. */
const CLOSING = new RegExp(
  `^(?: (?:- )?(?:to|[-–]) [#@]|(?:(?: , #)+(?: ,)?)? (?:and|or)${HEDGES} #)?(?: or (?:more|less|so)(?= ))?(?: -(?= [a-z]))?`,
);

export function mentionOf(tokens: string[], size: number): Mention {
  // The author's own conversions stand between a quantity and its words.
  const [before = '', after = ''] = ` ${tokens.join(' ')} . `
    .replace(/[#@] [([] § [)\]]/, '§')
    .replace(/([#@§]) (?:[([] [-–0#@ to]*[#@] [)\]]|\/ [#@])/g, '$1')
    .split(' §');
  const { 0: opening, index } = OPENING.exec(before)!;
  const [closing] = CLOSING.exec(after)!;
  return {
    sentence: `${before.slice(0, index)} §${after.slice(closing.length)}`,
    opening: `${opening} `,
    isInSeries: /[0#@]/.test(opening + closing),
    size,
  };
}
