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

const RENAMED = {
  micron: 'micrometer',
  // Many of CLDR's names for it differ from the calorie's by a capital at most, which is not heard.
  foodcalorie: 'kilocalorie',
  millimetermercury: 'millimeter-ofhg',
  inchmercury: 'inch-ofhg',
  poundpersquareinch: 'pound-force-per-square-inch',
  partpermillion: 'part-per-1e6',
  partperbillion: 'part-per-1e9',
};

/** Our decade may be a ratio of ten, not ten years; CLDR's ton is the short one, and ours may be any. */
const FALSE_FRIENDS = ['decade', 'ton'];

const PREFIX = `(?:${Object.keys(PREFIX_IDS).join('|')})`;
const TERM = `(?:square|cubic)?${PREFIX}?(?:${[...VOCABULARY.keys()].join('|')})`;
const READABLE = new RegExp(`^${TERM}(?:per${TERM})?$`);

/** Pairs of a label key and CLDR's id, for each of `ids` that can be written with the built-in units. */
export const keysOf = (ids) => [
  ...ids
    .map((id) => [id.replaceAll('-', ''), id])
    .filter(([key]) => READABLE.test(key) && !FALSE_FRIENDS.includes(key) && !(key in RENAMED)),
  ...Object.entries(RENAMED).filter(([, id]) => ids.includes(id)),
];

/** `squarekilometer` as `square` and `kilometer`, and that as `kilo` and `meter`; nothing for a built-in unit. */
export function partsOf(key) {
  if (VOCABULARY.has(key)) return undefined;
  return new RegExp(`^(square|cubic|${PREFIX})(${TERM})$`).exec(key)?.slice(1);
}
