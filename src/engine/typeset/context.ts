import { findLabel, type Labels } from '../labels.js';
import type { ValidSettings } from '../settings.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';

/** All that typesetting depends on, besides the source. */
export interface Context {
  settings: ValidSettings;
  labels: Labels;
  vocabulary: Vocabulary;
}

/** How signs are read aloud in English. Other languages leave them to the screen reader. */
const ENGLISH: Record<string, string> = {
  '-': 'minus',
  '+': 'plus',
  '±': 'plus or minus',
  '∓': 'minus or plus',
  '<': 'less than',
  '>': 'greater than',
  '≤': 'less than or equal to',
  '≥': 'greater than or equal to',
  '≲': 'less than or about',
  '≳': 'greater than or about',
  '≪': 'much less than',
  '≫': 'much greater than',
  '≠': 'not equal to',
  '~': 'approximately',
  '…': 'and so on',
  '%': 'percent',
};

export const signInWords = (sign: string): string =>
  ENGLISH[
    sign
      .replace(/[∼≈≃≅]/, '~')
      .replace(/[⩽≦]/, '≤')
      .replace(/[⩾≧]/, '≥')
  ] ?? sign;

/** English words for speech, spaced off; nothing in another language, where the text is heard. */
export const say = ({ labels }: Context, words: string): string | undefined =>
  labels.english ? ` ${signInWords(words)} ` : undefined;

export const powerInWords = (power: string): string =>
  `to the power of ${power.replace('-', 'minus ').replace('/', ' over ')}`;

export const labelOf = ({ labels }: Context, name: string, fallback = name): string =>
  findLabel(labels, name) ?? fallback;
