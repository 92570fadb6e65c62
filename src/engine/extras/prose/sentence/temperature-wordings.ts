// How English gives a change of temperature. The first wording that fits decides; with none, it is a temperature.
import {
  ADJUSTS,
  AMOUNTS_TO,
  AS_FAR_AS,
  AUXILIARY,
  BASELINE,
  CHANGE,
  CHANGES,
  CLIMATE,
  COMPARATIVE,
  COOLS,
  DIFFERENCE,
  HEIGHT,
  LIMITS,
  MARK,
  PASSES,
  PREPOSITION,
  SPAN,
  THING,
  VARIES,
} from './temperature-words.js';
import { SMALL, type Mention } from './temperature-mention.js';
import { anyOf } from './words.js';

/** `open` may be either. `negative` is a temperature whose sign the quantity lacks. */
export type Sense = 'temperature' | 'difference' | 'open' | 'negative';

type Condition = (mention: Mention) => boolean;

interface Wording {
  sense: Sense;
  fits: Condition;
}

function matching(pattern: string, part: 'sentence' | 'opening' = 'sentence'): Condition {
  const regExp = new RegExp(` ${pattern} `);
  return (mention) => regExp.test(mention[part]);
}

/** The conditions come first, since a pattern is compiled only when it is first tried. */
function wording(sense: Sense, pattern: string, ...conditions: Condition[]): Wording {
  const all = [...conditions, matching(pattern)];
  return { sense, fits: (mention) => all.every((condition) => condition(mention)) };
}

const words = (most: number): string => `(?:[a-z0]+ ){0,${most}}`;
const ANY_CHANGE = anyOf(DIFFERENCE, CHANGE);
const ANY_VERB = anyOf(CHANGES, VARIES);
/** The word before is no adjective or verb of the next. */
const ENDS = `(?= [^a-z0]| (?:${PREPOSITION}|of|than|and|or|but|to|is|was|will|[wc]ould|can|may|has) )`;
/** What a change is a change of: “a rise in the mean temperature of”. */
const OF_WHAT = `(?:(?:${PREPOSITION}|of|above|below) (?:(?!(?:to|at|with|when|where|highs?|lows?|it|days|nights) )[a-z0]+ ){1,7})?`;
const OF_KIND = '(?:(?:global|average|mean|daily|body|core|surface|temp|temperature) )*';

const not =
  (condition: Condition): Condition =>
  (mention) =>
    !condition(mention);
const small: Condition = ({ size }) => Math.abs(size) < SMALL;
/** The degrees of climate news and of clinical trials. */
const tiny: Condition = ({ size }) => size > -1 && size < 3 && size !== 0;
const alone: Condition = ({ isInSeries }) => !isInSeries;
const hedgedBy = (hedge: string): Condition => matching(hedge, 'opening');
const asFarAs = hedgedBy(AS_FAR_AS);
const beforeChange = matching(`§ ${OF_KIND}${ANY_CHANGE}`);
const beforeThing = matching(`§ ${THING}`);
/** As in “40 °C heat”, but not in “a 2 °C temperature rise”. */
const ofNoThing: Condition = (mention) => !beforeThing(mention) || beforeChange(mention);
const afterNoun = matching(`${ANY_CHANGE} .*§`);
const afterVerb = matching(`${ANY_VERB} §`);
const afterBy = matching('by (?:from )?§');

const PLACE_ON_SCALE = `(?:${COOLS} ${words(2)}(?:to|at|below|from)|(?:highs?|lows?) of) §`;

/** Words that make even a few degrees a temperature. */
export const ON_THE_SCALE = new RegExp(` (?:${PLACE_ON_SCALE}|§ ${THING}) `);
export const OF_WARMING = new RegExp(
  ` (?:${CLIMATE}|climate|greenhouse gas(?:es)?|hottest year|warmest year) `,
);

/** The quantity goes on with a list whose words are left out: “by 2 °C in summer and 3 °C in winter”. */
export const ELLIPSIS = new RegExp(
  ` (and|or|but|then|[,;(]|versus|vs|against|than|compared (?:to|with)) §${ENDS}`,
);

export const WORDINGS: Wording[] = [
  // “plus or minus 2 °C”; but “minus 5 °C”, “10 °C below zero”
  wording('difference', '(?:±|\\+ (?:/ )?[-−]|plus (?:or |/ )?minus|give or take|δ|∆) §'),
  wording('negative', '(?:(?:minus|negative|−) §|§ (?:below (?:zero|[.,;])|of frost))'),

  // “2 °C warmer”; but “at 30 °C higher yields”
  wording(
    'difference',
    `§ (?:${COMPARATIVE}|more(?! or less)|less|greater|apart|at a time|too [a-z]+)${ENDS}`,
  ),
  wording('difference', '§ (?:(?:up|down) (?:on|from)|either (?:side|way))'),
  wording('temperature', `(?:at|above|below) § (?:${COMPARATIVE})(?! ${words(2)}than)`),
  wording('difference', `§ (?:${COMPARATIVE})(?! (?:the|it|them|your|heat|rack|shelf) )`),

  // “3 °C above normal”; but “20 °C below the surface”
  wording(
    'temperature',
    `§ (?:above|below) (?:the )?(?:zero|sea|ground|surface|clouds?|0 ${HEIGHT})(?! temp)`,
  ),
  wording('difference', `§ (?:above|below) (?:or [a-z]+ )?(?:(?!(?:${PREPOSITION}|and) )\\S+ ){0,6}${MARK}`),
  wording('difference', `§ (?:(?:over|under|off|beyond|outside) ${words(2)}${BASELINE}|(?:short|shy) of)`),

  // “0.2 °C per decade”, “1 °C for every 150 m”; but “30 °C every day”
  wording('difference', `§ (?:per|for every|for each) (?:0 )?${anyOf(SPAN, HEIGHT)}`),
  wording('difference', `§ (?:/|(?:every|each) 0) ${anyOf(SPAN, HEIGHT)}`, small),
  wording('difference', '§ (?:an?|each|every) (?:decade|century|minute|hour)(?! ago| later| earlier)', small),

  // “2 °C of warming”, “a 5 °C drop”; but “a 60 °C warming drawer”, “above 30 °C increase mortality”
  wording('difference', `§ of ${words(2)}(?:${ANY_CHANGE}|heating)`, matching('§ of')),
  wording('temperature', `§ \\S+ ${THING}`, beforeChange, not(beforeThing)),
  wording('difference', '(?:an?|the|each|every) §', beforeChange),
  wording('temperature', '§ \\S+ (?:the|an?|it|them|your)', beforeChange),
  wording(
    'difference',
    `§ ${OF_KIND}(?:${DIFFERENCE}|(?:warming|steps|intervals)${ENDS}|\\S+ (?:[.,;]|in ${OF_KIND}temp\\S*))`,
    beforeChange,
  ),
  wording('temperature', '(?:at|above|below|temperatures? of) §', beforeChange),
  wording('temperature', '§', beforeChange, asFarAs, not(small)),
  wording('difference', '§', beforeChange),
  wording('difference', '§ (?:world|pathways?|scenarios?|future|aligned|compatible|guardrail)', small),

  // “rose by 2 °C to 4 °C” is a range, or says where the rise ended.
  wording('open', `(?:by|${CHANGES}) §`, hedgedBy('# to')),

  // “warmed by 2 °C”; but “followed by 72 °C”, “hit by 45 °C heat”, “all has melted by 60 °C”
  wording('temperature', '(?:followed|preceded|replaced|accompanied|killed) by §'),
  wording('difference', '§', afterBy, small, ofNoThing),
  wording(
    'difference',
    `${anyOf(ANY_VERB, ADJUSTS, COMPARATIVE, PASSES)} (?:\\S+ ){0,13}§`,
    afterBy,
    ofNoThing,
  ),
  wording('open', '§', afterBy, ofNoThing),

  // “a rise of 2 °C”, “the difference is 5 °C”, “limit warming to 1.5 °C”; but “highs in the fall are 15 °C”
  wording(
    'temperature',
    '(?:in|during|this|last|next|and) (?:the )?(?:early |late )?fall (?:(?!of|in)\\S+ )?§',
  ),
  wording('temperature', '(?:warming|cooling|stability|steps(?! of)) \\S+ § (?:for|overnight)'),
  wording('difference', `${ANY_CHANGE} ${OF_WHAT}(?:${AUXILIARY} )*${AMOUNTS_TO} §`, afterNoun, ofNoThing),
  wording('difference', `(?:daily|diurnal|annual|seasonal) ${OF_KIND}range (?:of|is|was|:) §`, alone),
  wording(
    'difference',
    `${LIMITS} ${words(5)}(?:warming|heating|rises?|increases?) ${OF_WHAT}(?:to |at |within )?(?:well )?(?:below )?§`,
    small,
  ),
  wording('difference', `${DIFFERENCE} §`, small, afterNoun),

  // “rose 2 °C”, “reduce the heat 25 °F”; but “warm up to 40 °C”, “climbed over 40 °C”, “falls between 20 and 25 °C”
  wording('temperature', `(?:falls?|falling|${VARIES}) §`, hedgedBy('(?:between|around)')),
  wording('open', '§', small, asFarAs, afterVerb),
  wording('open', '(?:up|down) §', small, hedgedBy('around')),
  wording('difference', `${ANY_VERB} (?:back |again |overnight |[a-z]+ly )?§`, not(asFarAs), ofNoThing),
  wording(
    'difference',
    `${ADJUSTS} ${words(3)}(?:temp(?:erature)?s?|heat|oven|thermostat|it) §`,
    not(asFarAs),
  ),

  // “within 0.5 °C”, “for every 10 °C”, “an extra 2 °C”; but “within 2–8 °C”
  wording('difference', '(?:within|nearest|(?:accurate|precise) to) §', alone),
  wording('difference', 'within § of'),
  wording('difference', '(?:every|each|per|extra|additional|further) §', ofNoThing),
  wording('difference', '§', hedgedBy('(?:another|extra|additional|further)'), ofNoThing),

  // The sentence speaks of a change, and nothing makes this a place on the scale.
  wording('temperature', PLACE_ON_SCALE, small),
  wording('open', CLIMATE, small, ofNoThing),
  wording(
    'open',
    `${DIFFERENCE} (?:\\S+ ){0,12}(?:[,(:—–]|is|was|by|to|above|below|within) §`,
    small,
    afterNoun,
    ofNoThing,
  ),
  wording('open', '(?:a|the|temperature) (?:rise|increase|drop|change) (?:[,(]|above|below|beyond) §', small),
  wording('open', '§ (?:above|below|(?:target|goal|limit|threshold|ceiling)s?)', small),
  wording('open', '(?:(?:exceed|breach|surpass|cross)[a-z]*|beyond|past) §', tiny),
  wording(
    'temperature',
    '(?:[a-z]+ (?:to|at|from|near|above|below|than|be|is|was)|temperatures? of) §',
    tiny,
  ),
  wording('open', anyOf(ANY_CHANGE, CHANGES, COMPARATIVE), tiny),
];
