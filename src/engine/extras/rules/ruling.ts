// Which rules hold for a quantity: one of the page's, and one of its subject's.
import type { Context } from '../../context.js';
import type { Rule } from '../../extra.js';
import { findPack, type Wordlist } from '../../language/packs.js';
import { isEnglish } from '../../support/locale.js';
import { Caches } from '../../support/memoize.js';
import { subjectOf } from '../preferences/subjects/index.js';
import type { Reach, Thing } from '../preferences/things/thing.js';
import { isAbout } from './about.js';
import { ENGLISH_THINGS } from './english.js';
import { isMeantBy } from './meanings.js';
import { createFinder, wordsIn, type Finder, type Match } from './phrases.js';
import { distanceOf, isAlone, REACHES, type Passage } from './reach.js';
import { NO_WORDS, type ThingWords } from './words.js';

/** Where a quantity stands. */
interface Place {
  /** The text on each side. A sentence's worth is enough. */
  before: string;
  after: string;
  /** As the author wrote it, where that is not its `source`. */
  typed?: string;
  /** What it reads as. */
  source: string;
  /** That of its table header, or the like. */
  label?: string;
}

/** It is plain data, and is the same whatever system is asked for. */
export interface Ruling {
  /** The page's rule, whose settings are laid over those of the subject's. */
  rule?: Rule;
  thing?: Thing;
}

function languageOf({ sourceLanguage, labels }: Context): ThingWords {
  if (sourceLanguage ? isEnglish(sourceLanguage.tag) : labels.english) return ENGLISH_THINGS;
  const wordlist: (Wordlist & { things?: ThingWords }) | undefined = findPack(
    sourceLanguage?.tag ?? labels.tag,
  )?.wordlist;
  return wordlist?.things ?? NO_WORDS;
}

const ruleFinders = new Caches<Finder<Rule>>();
const thingFinders = new Caches<Finder<Thing>>();

/** Of two rules that say the same, the later one wins. */
const ruleFinder = (rules: readonly Rule[], { endings }: ThingWords): Finder<Rule> =>
  ruleFinders.get(rules, endings.join()) ??
  ruleFinders.set(
    rules,
    endings.join(),
    createFinder([...rules].reverse(), ({ words }) => words, endings),
  );

const thingFinder = (things: readonly Thing[], subject: string, language: ThingWords): Finder<Thing> =>
  thingFinders.get(language, subject) ??
  thingFinders.set(
    language,
    subject,
    createFinder(things, ({ name }) => language.things[name] ?? [], language.endings),
  );

/** The quantity in its text, and then after each of its labels, as if it were written “Label: quantity”. */
function passagesOf(
  { before, source, typed = source, after, label }: Place,
  language: ThingWords,
): Passage[] {
  const own = wordsIn(typed);
  const passageOf = (leading: string[], following: string[]): Passage => ({
    words: [...leading, ...own, ...following],
    start: leading.length,
    end: leading.length + own.length,
    language,
  });
  // In a title, the dot of “34 oz. French Press” ends no sentence.
  const following = /^\. [^.!?]*$/.test(after) ? after.slice(1) : after;
  const labels = label ? label.split('\n') : [];
  return [
    passageOf(wordsIn(before), wordsIn(following)),
    ...labels.map((line) => ({ ...passageOf(wordsIn(line), []), isLabel: true })),
  ];
}

/** The owners whose words are in reach: the nearest, and then the longest, first. */
function inReach<Owner>(passages: Passage[], find: Finder<Owner>, reachOf: (owner: Owner) => Reach): Owner[] {
  const lengthOf = ({ start, end }: Match<Owner>): number => end - start;
  return passages.flatMap((passage) => {
    const distanceTo = (match: Match<Owner>): number => distanceOf(match, reachOf(match.owner), passage);
    return find(passage.words)
      .filter((match) => REACHES[reachOf(match.owner)](match, passage))
      .sort((a, b) => distanceTo(a) - distanceTo(b) || lengthOf(b) - lengthOf(a))
      .map(({ owner }) => owner);
  });
}

/** A fact is about a substance, and must not pass to the next one in the clause. */
const reachOfRule = ({ settings }: Rule): Reach => (settings.via ? 'measured' : 'clause');

const rankOf = ({ rank }: Thing): number => ['first', undefined, 'last'].indexOf(rank);

/** Nothing where no rule holds. */
export function rulingFor(place: Place, context: Context): Ruling | undefined {
  const { rules, settings } = context;
  const things = subjectOf(context)?.things ?? [];
  if (rules.length === 0 && things.length === 0) return undefined;
  const language = languageOf(context);
  const passages = passagesOf(place, language);
  const [rule] = inReach(passages, ruleFinder(rules, language), reachOfRule);
  const candidates = inReach(
    passages,
    thingFinder(things, settings.subject ?? '', language),
    ({ reach }) => reach,
  );
  candidates.sort((a, b) => rankOf(a) - rankOf(b));
  // A finder sets this form. Pre-rendering leaves no other trace of what it found.
  if (settings.form === 'typed' && passages.every(isAlone))
    candidates.push(...things.filter(({ reach }) => reach === 'alone'));
  // The `to` of a page's rule may say as much as a subject's words: the ounces of “mead”, with mL, are fluid.
  const to = rule?.settings.to;
  if (to) candidates.unshift(...things.filter((each) => isMeantBy(to, each, context)));
  const thing = candidates.length > 0 ? candidates.find(isAbout(place.source, context)) : undefined;
  return rule || thing ? { rule, thing } : undefined;
}

/** The page wants the quantity left unmarked. */
export const skips = (ruling?: Ruling): boolean => ruling?.rule?.skip === true;
