import type { Table } from './table.js';

/** Added to every table: signs, and the few words whose neglect would give a wrong value on a page that has no pack. */
export const ANY_LANGUAGE: Table = {
  to: ['-', '–', '~', '〜', '～'],
  and: ['&'],
  hedges: ['~', '∼', '≈'],
  bounds: ['<', '>', '≤', '≥', '+'],
  andAHalf: ['半'],
  givenIn: [','],
  labels: ['§', '№', '*straße', '*str.'],
  unitEndings: [...'的长高宽深厚远处重左以至到和'],
  minus: ['−', 'minus', 'moins', 'menos', 'meno', 'минус', '零下', '氷点下', 'マイナス', '영하'],
  belowZero: [
    ...['unter null', 'sous zéro', 'bajo cero', 'sotto zero', 'sotto lo zero', 'abaixo de zero'],
    ...['ниже нуля', 'мороза'],
  ],
  margins: ['±', '+/-', '+/−', '+-', 'Δ', '∆'],
  amountsTo: [':', '='],
  rates: ['/'],
};

/** More for a language that has no table. */
export const UNKNOWN_LANGUAGE: Table = {
  of: ['de', 'di'],
  nouns: ['au', 'ha', 'min', 's', 'um', 'us', 'bar', 'HP', 'M', 'N', 'В', 'С', 'А'],
  links: ['de', 'di'],
  belowZero: ['unter', 'bajo', 'sous', 'sotto', 'abaixo', 'ниже'],
};
