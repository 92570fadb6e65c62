// Degrees with no scale.
import type { Scale } from '../scales.js';
import type { Thing } from './thing.js';

const degrees = { from: ['°'], reach: 'sentence' } as const;

/** Its bounds keep out what cannot be meant on that scale: a British “90 degrees in the shade”. */
const onScale = (scale: Scale, thing: Omit<Thing, 'from' | 'reach'>): Thing => ({
  ...degrees,
  ...thing,
  whereScaleIs: scale,
  brings: { sizes: { degree: scale }, prose: ['°', 'degree', 'degrees'] },
});

/** Nearer words win, so “turn” keeps “oven” off the 180 degrees of a tray. */
export const ANGLES: Thing = { ...degrees, name: 'angle', reach: 'clause' };

export const WARMTH: Thing[] = [
  onScale('fahrenheit', { name: 'warmth', below: '135 °' }),
  onScale('celsius', { name: 'warmth', below: '58 °' }),
];

export const COOKING_HEAT: Thing[] = [
  onScale('fahrenheit', { name: 'cooking', atLeast: '32 °', below: '1000 °' }),
  // Canada's ovens are marked in Fahrenheit.
  onScale('celsius', { name: 'cooking', below: '300 °', exceptIn: ['CA'] }),
];
