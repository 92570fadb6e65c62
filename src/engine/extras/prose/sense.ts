// Whether a temperature in a sentence is a reading or a change. The first cue that holds decides; with none, it is a reading.
import type { Sense } from './mention.js';
import {
  ALIKE,
  areAlike,
  BRACKETS,
  QUANTITY,
  SMALL,
  TEMPERATURE,
  textBeside,
  type Site,
} from './neighbours.js';
import {
  any,
  ANYWHERE,
  holds,
  match,
  maybe,
  not,
  NUMBER,
  Sides,
  sign,
  some,
  STOP,
  upTo,
  type Cue,
  type Pattern,
  type Side,
} from './patterns.js';
import type { Words } from './words/index.js';

/** A temperature among its words. */
interface Wording {
  site: Site;
  /** Beyond its hedges, and the rest of its range or list. */
  sides: Sides;
  /** Those hedges and that rest. */
  inner: Sides;
  /** A change that its sentence has given before. */
  change?: Site;
}

type Condition = (wording: Wording) => boolean;

const restated = some(sign('(（[') + TEMPERATURE + sign(')）\\]'), sign('/') + TEMPERATURE);
const hedging: Pattern = (w) => any(w.hedges, w.bounds, w.asFarAs);

const MINUS: Pattern = (w) => not(w.bounds, w.margins) + w.minus;

const OPENING: Pattern = (w) =>
  some(
    hedging(w),
    any(w.to, any(w.and, w.or) + maybe(sign(',')), sign(',/')) +
      maybe(sign(')') + TEMPERATURE + sign('(')) +
      any(ALIKE, NUMBER),
  );

/** A comma alone joins no list: “35 °C, 10 °C above normal”. */
const CLOSING: Pattern = (w) =>
  restated +
  maybe(
    w.to + TEMPERATURE,
    some(sign(',') + ALIKE) + maybe(sign(',')) + any(w.and, w.or) + some(hedging(w)) + ALIKE,
  ) +
  restated +
  some(w.boundsAfter);

const has =
  (side: Side, pattern: Pattern, part: 'sides' | 'inner' = 'sides'): Condition =>
  (wording) =>
    wording[part].has(side, pattern);

const isSmall: Condition = ({ site }) => Math.abs(site.size) < SMALL;
/** The degrees of climate news and of clinical trials. */
const isTiny: Condition = ({ site: { size } }) => size > -1 && size < 3 && size !== 0;
const isWarming: Condition = ({ site: { size } }) => size > 0 && size <= 7;

const noun: Pattern = (w) => any(w.differences, w.changes);
const verb: Pattern = (w) => any(w.verbs, w.adjusts);
const by: Pattern = (w) => any(w.by, w.byOrAbout);
const thing: Pattern = (w) => any(w.described, w.heat);
const ending: Pattern = (w) => any(STOP, w.links);

/** As in “40 °C heat”, but not in “a 2 °C temperature rise”. */
const describes = has('after', (w) => not(some(w.kinds) + noun(w)) + thing(w));
const isPlaced = has('before', (w) => w.places);
const mayBeEnd = has('before', (w) => upTo(12) + w.asFarAs, 'inner');
const endsRange = has('before', (w) => some(hedging(w)) + not(sign('-–~')) + w.to + ALIKE, 'inner');
const isInSeries: Condition = ({ site, inner }) =>
  site.ends.length > 1 || /[\d\ue000-\ue002]/.test(inner.before + inner.after);
const followsAlike: Condition = ({ site, change }) =>
  change !== undefined && areAlike(site.size, change.size);
const spansUnlike: Condition = ({ site }) =>
  site.ends.length > 1 && !areAlike(site.size, parseFloat(site.ends[1]!) || site.size);

const afterArticle = has('before', (w) => w.articles);
const beforeOf = has('after', (w) => w.of);
const endsList = has('before', (w) => any(w.and, w.or));
const hasListAfter = has('after', (w) => upTo(12) + any(w.and, w.or) + ALIKE);

export const SENSES: Record<string, Cue<Wording> & { says: Sense }> = {
  // “plus or minus 2 °C”; but “minus 5 °C”, “10 °C below zero”
  margin: { says: 'change', before: (w) => w.margins },
  minus: { says: 'signless', before: MINUS },
  belowZero: { says: 'signless', after: (w) => any(w.belowZero, w.beyond + STOP) },

  // “20 °C below the surface”, “followed by 72 °C”, “at 180 °C lower in the oven”
  readingAfter: { says: 'reading', after: (w) => w.readingAfter + not(w.heat) },
  readingBefore: { says: 'reading', before: (w) => w.readingBefore },
  placeThenComparative: {
    says: 'reading',
    when: isPlaced,
    after: (w) => w.comparatives + not(STOP, upTo(2) + w.than),
  },

  // “2 °C warmer”, “3 °C above normal”, “0.2 °C per decade”
  changeAfter: {
    says: 'change',
    after: (w) => any(w.comparatives, w.changeAfter, w.more + any(STOP, w.than, not(w.or, w.of) + w.links)),
  },
  fromBaseline: {
    says: 'change',
    after: (w) => w.beyond + upTo(8, not(w.articles, w.or, w.of) + w.links) + any(w.baselines, TEMPERATURE),
  },
  rate: { says: 'change', when: isSmall, after: (w) => w.rates },

  // “2 °C of warming”, “a 5 °C drop”; but “a 60 °C warming drawer”, “above 30 °C increase mortality”
  amountOfChange: {
    says: 'change',
    after: (w) =>
      any(
        w.of + upTo(2) + noun(w),
        some(w.kinds) +
          any(w.differences + not(thing(w)), w.changes + any(STOP, w.links + some(w.kinds) + w.heat)),
      ),
  },
  beforeNoun: {
    says: 'change',
    when: (wording) => (isSmall(wording) ? !isPlaced(wording) : afterArticle(wording)),
    after: (w) => some(w.kinds) + w.changes + not(thing(w)),
  },

  // “rose by 2 °C to 4 °C” is a range, or says where the rise ended.
  rangeOrEnd: {
    says: 'unsure',
    when: (wording) => endsRange(wording) || spansUnlike(wording),
    before: (w) => any(by(w), verb(w)),
  },
  fromOrBy: { says: 'unsure', when: isInSeries, before: (w) => w.byOrFrom + upTo(4) + verb(w) },

  // “warmed by 2 °C”; but “hit by 45 °C heat”, “all has melted by 60 °C”
  describing: { says: 'reading', when: describes },
  byAfterVerb: {
    says: 'change',
    before: (w) =>
      any(
        by(w) + upTo(14) + any(verb(w), w.comparatives, w.passes, noun(w)),
        w.byOrFrom + upTo(4, w.to) + verb(w),
      ),
  },
  byBeforeVerb: { says: 'change', before: (w) => w.byOrAbout, after: verb },
  smallAfterBy: { says: 'change', when: isSmall, before: (w) => w.by },
  afterBy: { says: 'unsure', before: by },

  // “a rise of 2 °C”, “the difference is 5 °C”, “limit warming to 1.5 °C”; but “an increase in days of 35 °C”
  amountOfNoun: {
    says: 'change',
    before: (w) =>
      not(w.of + w.described) +
      w.amountsTo +
      some(w.auxiliaries) +
      maybe(upTo(7, w.to, w.places, QUANTITY, sign(',;:')) + w.links) +
      noun(w),
  },
  afterNoun: { says: 'change', when: isSmall, before: (w) => w.differences },
  limited: { says: 'change', when: isSmall, before: (w) => upTo(10) + w.changes + upTo(5) + w.limits },

  // “rose 2 °C”, “reduce the heat 25 °F”; but “warm up to 40 °C”, “climbed over 40 °C”
  afterVerb: {
    says: 'change',
    when: (wording) => !mayBeEnd(wording),
    before: (w) => any(some(not(w.amountsTo) + w.auxiliaries) + verb(w), w.heat + upTo(3, w.to) + w.adjusts),
  },
  changeOrEnd: { says: 'unsure', when: (wording) => isSmall(wording) && !isInSeries(wording), before: verb },

  // “an extra 2 °C”, “within 0.5 °C”; but “within 2–8 °C”
  changeBefore: { says: 'change', before: (w) => w.changeBefore },
  within: {
    says: 'change',
    when: (wording) => !isInSeries(wording) || beforeOf(wording),
    before: (w) => w.within,
  },

  // The words of a change are left out: “by 2 °C in summer and 3 °C in winter”.
  goesOnWithList: {
    says: 'change',
    when: (wording) => followsAlike(wording) && (endsList(wording) || hasListAfter(wording)),
    before: (w) => any(w.and, w.or, sign(',')),
    after: ending,
  },
  mayGoOnWithList: {
    says: 'unsure',
    when: followsAlike,
    before: (w) => any(w.than, sign(',;(')),
    after: ending,
  },

  // A change is spoken of, and nothing makes this a place on the scale.
  cooledTo: {
    says: 'reading',
    when: isSmall,
    before: (w) => any(any(w.to, w.places) + upTo(2) + w.cools, w.of + w.described),
  },
  amidClimate: { says: 'unsure', when: isWarming, beside: (w) => ANYWHERE + w.climate },
  afterDifference: { says: 'unsure', when: isSmall, before: (w) => upTo(13) + w.differences },
  beyondSomething: { says: 'unsure', when: isSmall, after: (w) => any(w.beyond + not(QUANTITY), w.goals) },
  amidChange: {
    says: 'unsure',
    when: isTiny,
    before: (w) => not(w.to, w.places, w.from, w.than, w.auxiliaries, w.of + w.heat),
    beside: (w) => upTo(20) + any(noun(w), verb(w), w.comparatives, w.passes),
  },
};

const EARLIER_IN_SENTENCE: Pattern = () => upTo(40) + TEMPERATURE;
const RESTATING = /^\s*[(（[]$/;

function wordingOf(whole: Sides, site: Site, change?: Site): Wording {
  const { words, before, after } = whole;
  const [opening, closing] = [
    match(OPENING, 'before', before, words)!,
    match(CLOSING, 'after', after, words)!,
  ];
  return {
    site,
    sides: new Sides(words, before.slice(opening.length), after.slice(closing.length)),
    inner: new Sides(words, opening, closing),
    change: change && whole.has('before', EARLIER_IN_SENTENCE) ? change : undefined,
  };
}

/** The sense of each site. */
export function sensesAmong(text: string, sites: readonly Site[], words: Words, label = ''): Sense[] {
  const senses: Sense[] = [];
  function senseOf(site: Site, index: number): Sense {
    if (!site.isTemperature) {
      return Sides.before(text, site.start, words).has('before', MINUS) ? 'signless' : 'reading';
    }
    const previous = sites[index - 1];
    // The author's own conversion is what the temperature before it is.
    const isRestated = previous?.isTemperature && RESTATING.test(text.slice(previous.end, site.start));
    if (isRestated && /[)）\]]/.test(text.charAt(site.end))) return senses.at(-1)!;
    const lead = label && index === 0 ? `${label.replace(BRACKETS, '')}: ` : '';
    const whole = Sides.of(
      lead + textBeside(text, sites, index, -1),
      textBeside(text, sites, index, 1),
      words,
    );
    const wording = wordingOf(whole, site, senses.at(-1) === 'change' ? previous : undefined);
    return Object.values(SENSES).find((cue) => holds(cue, wording))?.says ?? 'reading';
  }
  sites.forEach((site, index) => senses.push(senseOf(site, index)));
  return senses;
}
