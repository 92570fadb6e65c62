import type { Site } from '../site.js';
import type { Doubt } from './doubt.js';

/** Doubts that are looked for only in quantities of one shape. Most quantities have none of these shapes. */
export interface Group {
  where(site: Site): boolean;
  doubts: Doubt[];
}

export const anywhere = (): boolean => true;
export const hasSeveralNumbers = ({ part, previous }: Site): boolean =>
  part.values.length > 1 || previous !== undefined;
export const isSetSolid = ({ part }: Site): boolean => !part.apart;
export const isCompound = ({ part: { unit } }: Site): boolean =>
  unit.length > 1 || unit[0]?.group !== undefined;
export const isOnForeignPage = ({ input: { context } }: Site): boolean =>
  !context.labels.english && !context.sourceLanguage;
export const hasExponent = ({ part }: Site): boolean => part.values.some(({ numeral }) => numeral.exponent);
