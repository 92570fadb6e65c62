// Degrees with no scale.
import type { Scale } from '../scales.js';
import type { Reach, Thing } from './thing.js';

/** Its bounds keep out what cannot be meant on that scale: a British “90 degrees in the shade”. */
const onScale = (scale: Scale, thing: Pick<Thing, 'name'> & Partial<Thing>): Thing => ({
  from: ['°'],
  reach: 'sentence',
  ...thing,
  whereScaleIs: scale,
  brings: { sizes: { degree: scale }, prose: ['°', 'degree', 'degrees'] },
});

const angle = { name: 'angle', from: ['°'], reach: 'clause' } as const;

/** Nearer words win, so “turn” keeps “oven” off the 180 degrees of a tray. Nobody turns one by 350. */
export const ANGLES: Thing[] = [
  { ...angle, name: 'tilt', below: '91 °', rank: 'first' },
  { ...angle, name: 'tilt', below: '181 °' },
  { ...angle, below: '181 °' },
  { ...angle, below: '361 °', multipleOf: 90 },
];

/** The author names a scale that we cannot read, or gives the same heat on a named one: “180 degrees (350 F)”. */
export const NAMED_SCALE: Thing = { name: 'scale', from: ['°'], reach: 'beside', rank: 'first' };

/** The temperatures of daily life, by the words under a name. */
export const warmthBy = (name: string, reach: Reach): Thing[] => [
  onScale('fahrenheit', { name, reach, below: '213 °' }),
  onScale('celsius', { name, reach, below: '58 °' }),
];

export const COOKING_HEAT: Thing[] = [
  onScale('fahrenheit', { name: 'cooking', atLeast: '32 °', below: '1000 °' }),
  // Canada's ovens are marked in Fahrenheit.
  onScale('celsius', { name: 'cooking', below: '300 °', exceptIn: ['CA'] }),
];
