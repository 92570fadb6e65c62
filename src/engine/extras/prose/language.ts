// What the language of a text allows to be a unit.
import type { Context } from '../../context.js';
import { isInternational } from '../source-languages/international.js';
import type { Factor } from '../../quantity/model.js';
import type { Input } from '../../read/cursor.js';
import { LENGTH, measures, SPEED, VOLUME } from '../../read/measures.js';
import { isEnglish } from '../../support/locale.js';

export const isInEnglish = ({ sourceLanguage, labels }: Context): boolean =>
  sourceLanguage ? isEnglish(sourceLanguage.tag) : labels.english;

export const knowsWords = (context: Context): boolean =>
  context.sourceLanguage?.hasWords ?? isInEnglish(context);

/** Another language may have other uses for the name of a scientist: julio is a joule, and July. */
const isDaily = (factor: Factor): boolean =>
  factor.prefix !== undefined ||
  measures(factor, LENGTH, 'length^2', VOLUME, SPEED, 'mass', 'temperature', 'angle') ||
  ['watt', 'volt', 'hertz', 'byte', 'calorie'].includes(factor.unit!.name);

/** In another language, a word is a unit only if its pack says so, and a symbol only if all languages share it. */
export function isOfTheLanguage(factor: Factor, { context, tokens }: Input): boolean {
  if (isInEnglish(context)) return true;
  if (factor.symbol !== undefined) return isInternational(factor);
  const { start, end } = factor.span!;
  return isDaily(factor) && tokens.some((token) => token.unit && token.start < end && token.end > start);
}
