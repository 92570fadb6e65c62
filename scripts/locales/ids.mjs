// Which of CLDR's units mean the same as ours.
import { ENTRIES, isUnit, PREFIX_ENTRIES } from '../../dist/esm/engine/vocabulary/index.js';

/** The built-in units by internal name. */
export const VOCABULARY = new Map(ENTRIES.filter(isUnit).map((unit) => [unit.name, unit]));

/** CLDR's id of each prefix, by internal name. */
export const PREFIX_IDS = Object.fromEntries(
  PREFIX_ENTRIES.filter(({ base }) => base).map(({ name, base, exponent }) => [
    name,
    base === 10 ? `10p${exponent}` : `1024p${exponent / 10}`,
  ]),
);

export const POWER_IDS = { square: 'power2', cubic: 'power3' };

/** CLDR's id of each unit that it calls by another name. */
const RENAMED = {
  micron: 'micrometer',
  // Many of CLDR's names for it differ from the calorie's by a capital at most, which is not heard.
  foodcalorie: 'kilocalorie',
  millimetermercury: 'millimeter-ofhg',
  inchmercury: 'inch-ofhg',
  poundpersquareinch: 'pound-force-per-square-inch',
  partpermillion: 'part-per-1e6',
  partperbillion: 'part-per-1e9',
  shortton: 'ton',
  troyounce: 'ounce-troy',
  imperialgallon: 'gallon-imperial',
  imperialquart: 'quart-imperial',
  imperialpint: 'pint-imperial',
  imperialcup: 'cup-imperial',
  imperialfluidounce: 'fluid-ounce-imperial',
  mileperimperialgallon: 'mile-per-gallon-imperial',
  metriccup: 'cup-metric',
  metrictablespoon: 'tablespoon',
  metricteaspoon: 'teaspoon',
};

/** The unit that a name is read as, where several have that name. Outside English, a spoon is a metric one. */
const READ_AS = {
  micron: 'micrometer',
  foodcalorie: 'kilocalorie',
  poundforcepersquareinch: 'poundpersquareinch',
  tablespoon: 'metrictablespoon',
  teaspoon: 'metricteaspoon',
};

export const readKeyOf = (key) => READ_AS[key] ?? key;

/** Whether a unit is read by a name that another has too. */
export const sharesName = (key) => Object.values(READ_AS).includes(key);

/**
 * Our decade may be a ratio of ten, and our point a score. CLDR's ton is the short one, and ours may be any. Its
 * Beaufort numbers are ordinals in some languages, and bare in others.
 */
const FALSE_FRIENDS = ['decade', 'point', 'ton', 'beaufort'];

/** CLDR means the US measure by these, and some of its names say so. Ours may as well be imperial. */
export const US_KEYS = {
  gallon: 'usgallon',
  quart: 'usquart',
  pint: 'uspint',
  cup: 'uscup',
  fluidounce: 'usfluidounce',
  bushel: 'usbushel',
  milepergallon: 'mileperusgallon',
};

export const AMERICAN = /\bUS|\bam\.|am[eé]r[iy][ck]|estadounid|амер|\bам\.|АҚШ|ΗΠΑ|ABD|ABŞ|米|美|미국/i;

const PREFIX = `(?:${Object.keys(PREFIX_IDS).join('|')})`;
const TERM = `(?:square|cubic)?${PREFIX}?(?:${[...VOCABULARY.keys()].join('|')})`;
const READABLE = new RegExp(`^${TERM}(?:per${TERM})?$`);

/** Whether a label's key can be written with the built-in units. */
export const isUnitKey = (key) => READABLE.test(key);

/** Pairs of a label key and CLDR's id, for each of `ids` that can be written with the built-in units. */
export function keysOf(ids, { metricHorsepower } = {}) {
  const keyOf = (id) =>
    id === 'horsepower' && metricHorsepower ? 'metrichorsepower' : id.replaceAll('-', '');
  return [
    ...ids.map((id) => [keyOf(id), id]).filter(([key]) => !FALSE_FRIENDS.includes(key) && !(key in RENAMED)),
    ...Object.entries(RENAMED).filter(([, id]) => ids.includes(id)),
  ].filter(([key]) => isUnitKey(key));
}

/** `squarekilometer` as `square` and `kilometer`, and that as `kilo` and `meter`; nothing for a built-in unit. */
export function partsOf(key) {
  if (VOCABULARY.has(key)) return undefined;
  return new RegExp(`^(square|cubic|${PREFIX})(${TERM})$`).exec(key)?.slice(1);
}
