import type { Reader } from '../../extra.js';

/** Where CLDR has the weather in Fahrenheit, with the territories of the United States. */
const FAHRENHEIT = ['US', 'BS', 'BZ', 'KY', 'PR', 'PW', 'AS', 'GU', 'MP', 'UM', 'VI'];

export type Scale = NonNullable<Reader['scale']>;

export const scaleIn = (region: string): Scale => (FAHRENHEIT.includes(region) ? 'fahrenheit' : 'celsius');
