// Which of CLDR's units mean the same as ours.
import { exponentOfPrefix } from '../../dist/esm/engine/vocabulary/prefixes.js';
import { createVocabulary } from '../../dist/esm/engine/vocabulary/vocabulary.js';

const { bySymbol, byWord } = createVocabulary([]);
const entries = [...bySymbol.values(), ...byWord.values()].flat();
const byName = (categories) =>
  new Map(
    entries.filter(({ category }) => categories.includes(category)).map((entry) => [entry.name, entry]),
  );

/** The built-in units by internal name. */
export const VOCABULARY = byName(['unit', 'symbol', 'packaged']);

const BINARY = ['kibi', 'mebi', 'gibi', 'tebi', 'pebi', 'exbi', 'zebi', 'yobi'];

/** CLDR's id of each prefix, by internal name. */
export const PREFIX_IDS = Object.fromEntries([
  ...[...byName(['prefix']).values()]
    .filter(({ symbol }) => exponentOfPrefix(symbol))
    .map(({ name, symbol }) => [name, `10p${exponentOfPrefix(symbol)}`]),
  ...BINARY.map((name, index) => [name, `1024p${index + 1}`]),
]);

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
