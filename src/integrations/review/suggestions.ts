// What would change a group. Each change is tried on the group's examples, so none is offered that does nothing.
import { scan, typesetMention } from '../../engine/extras/internal.js';
import { SETTINGS, type Context, type ValidSettings } from '../../engine/internal.js';
import type { Example, Group } from './groups.js';
import { sightingsIn, type Sighting } from './sightings.js';
import { unitWordsOf } from './words.js';

/** A rule. */
export interface Suggestion {
  words: string[];
  settings: ValidSettings;
  /** The first example that it changes, as that then looks. */
  outcome: Sighting;
}

type Wish = (outcome: Sighting) => boolean;

const MAX_WORDS = 8;
const MAX_CURES = 2;
/** How many misses a setting for the whole site is tried on, and what share of them it must find. */
const SAMPLE = 30;
const WORTH_SAYING = 1 / 4;

const REGIONS: ValidSettings[] = [{ sourceLang: 'en-US' }, { sourceLang: 'en-GB' }];
const SUBJECTS: ValidSettings[] = SETTINGS.subject.map((subject) => ({ subject }));

/** What may settle a doubt, by what one of its cures needs. */
const SETTLING: Record<string, ValidSettings[] | undefined> = {
  temperature: SETTINGS.temperature.map((temperature) => ({ temperature })),
  subject: SUBJECTS,
  'source-lang': REGIONS,
};

/** An ounce that may be a weight or a volume is settled by its target. */
const TARGETS = ['g', 'mL'];

const isConverted: Wish = ({ fate }) => fate === 'converted';

/** What stands in the place of an example under another context. */
function sightingUnder({ passage, start, end }: Example, context: Context): Sighting | undefined {
  const quantities = scan(passage.text, context, passage).map((mention) => ({
    mention,
    result: typesetMention(mention, context),
    context,
  }));
  return sightingsIn({ ...passage, context, quantities }).find((one) => one.start < end && one.end > start);
}

/** An example for each word that a rule could name: those of the unit, or for a sign, those beside it. */
function examplesByWord({ examples }: Group): Map<string, Example> {
  const isNamed = examples.some((example) => unitWordsOf(example.passage, example));
  const byWord = new Map<string, Example>();
  for (const example of examples) {
    const word = isNamed ? unitWordsOf(example.passage, example) : example.topic;
    // A quantity's own settings would win over a rule.
    const heedsRules = example.context === example.passage.context;
    if (word && heedsRules && !byWord.has(word) && byWord.size < MAX_WORDS) byWord.set(word, example);
  }
  return byWord;
}

/** A rule with the fewest words that it needs: “cup” also stands for “cups”. */
function ruleFor(settings: ValidSettings, examples: Map<string, Example>, wish: Wish): Suggestion[] {
  const words: string[] = [];
  const outcomeOf = (example: Example, named: string[]): Sighting | undefined => {
    const context = example.passage.contextWith({ kind: 'rule', words: named, skip: false, given: settings });
    const outcome = sightingUnder(example, context);
    return outcome && wish(outcome) ? outcome : undefined;
  };
  for (const [word, example] of [...examples].sort(([a], [b]) => a.length - b.length)) {
    if (!outcomeOf(example, words) && outcomeOf(example, [word])) words.push(word);
  }
  const outcomes = [...examples.values()].flatMap((example) => outcomeOf(example, words) ?? []);
  return outcomes.slice(0, 1).map((outcome) => ({ words, settings, outcome }));
}

const ruleTo = (to: string, examples: Map<string, Example>): Suggestion[] =>
  ruleFor({ to }, examples, ({ target }) => target === to);

/** Whether some of a group's units have a name that a rule could use, and others have not. */
export const isPartlyNamed = ({ examples }: Group): boolean =>
  new Set(examples.map((example) => unitWordsOf(example.passage, example) === '')).size > 1;

/**
 * A rule cannot make a quantity found, but another subject may, or a region if the site has none. This is the one that
 * finds most of the misses, with one of those.
 */
export function settingsThatFind(missed: readonly Group[]): Omit<Suggestion, 'words'> | undefined {
  const sample = missed
    .flatMap(({ examples }) => examples)
    .sort((a, b) => b.count - a.count)
    .slice(0, SAMPLE);
  const subjects = [{}, ...SUBJECTS];
  const regions = sample[0]?.passage.context.region ? [{}] : [{}, ...REGIONS];
  let best: Omit<Suggestion, 'words'> | undefined;
  let most = sample.length * WORTH_SAYING;
  for (const settings of regions.flatMap((region) => subjects.map((one) => ({ ...one, ...region })))) {
    const outcomes = sample
      .flatMap((example) => sightingUnder(example, example.passage.context.with(settings)) ?? [])
      .filter(isConverted);
    if (outcomes.length <= most) continue;
    most = outcomes.length;
    best = { settings, outcome: outcomes[0]! };
  }
  return best;
}

function rulesThatSettle(group: Group, examples: Map<string, Example>): Suggestion[] {
  const { diagnostic, context } = group.examples[0]!;
  const byCures = diagnostic?.cures?.flatMap(({ needs = '' }) => SETTLING[needs] ?? []) ?? [];
  // A rule's system wins over a subject that leaves something alone. But it would also win over a reader's choice, so
  // it only serves to learn the target.
  const usual = ruleFor({ system: context.settings.system }, examples, isConverted)[0]?.outcome.target;
  const rules = [
    ...byCures.flatMap((each) => ruleFor(each, examples, isConverted)),
    ...[usual ?? [], TARGETS].flat().flatMap((to) => ruleTo(to, examples)),
  ];
  const looks = rules.map(({ outcome }) => JSON.stringify(outcome.shown));
  return rules.filter((_, index) => looks.indexOf(looks[index]!) === index).slice(0, MAX_CURES);
}

/** `groups` are all those of the review, the commonest first. */
export function suggestionsFor(group: Group, groups: readonly Group[]): Suggestion[] {
  if (group.fate === 'unchanged' || group.fate === 'missed') return [];
  const examples = examplesByWord(group);
  if (group.fate === 'refused') return rulesThatSettle(group, examples);
  const asWritten = ruleFor({ system: 'none' }, examples, ({ fate }) => fate === 'unchanged');
  // Where a unit goes two ways, an owner may want only one.
  const to = groups.find((other) => other !== group && other.unit === group.unit && other.target)?.target;
  return [...(to ? ruleTo(to, examples) : []), ...asWritten];
}
