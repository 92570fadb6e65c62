import type { LabelSet } from '../../language/labels.js';
import type { Factor } from '../../quantity/model.js';
import type { Entry, Vocabulary } from '../../vocabulary/index.js';
import { foldName, foldSymbol, NUMBER } from './fold.js';
import { isSureSymbol } from './international.js';
import { parseKey, POWER_KEYS } from './keys.js';
import type { Pack, Wordlist } from '../../language/packs.js';

/** Words that join numbers or units, by their key in a pack. `of` links a number to its unit: “2 millions de tonnes”. */
const JOINTS = ['to', 'and', 'or', 'by', 'per', 'of'] as const;
export type JointName = (typeof JOINTS)[number];

/** How a language says “per” around a unit. */
export interface PerPattern {
  before: string;
  after: string;
  /** The divisor stands before the number: “초당 5미터”. */
  leads: boolean;
}

/** The first meaning stands. An abbreviation is also filed without its dot. */
function file<T>(index: Map<string, T>, folded: string, meaning: T): void {
  for (const form of [folded, folded.replace(/\.$/, '')]) {
    if (form !== '' && !index.has(form)) index.set(form, meaning);
  }
}

/** The folded words on each side of a pattern's placeholder. Without one, the words follow the number. */
function sidesOf(pattern: string): { before: string; after: string } {
  const [first = '', second] = pattern.split(NUMBER).map(foldName);
  return second === undefined ? { before: '', after: first } : { before: first, after: second };
}

/** For words that say more than their unit's symbol or name would: 歳 is a year of age. */
export const asKept = (unit: Factor[]): Factor[] => unit.map((factor) => ({ ...factor, isLetters: true }));

/** What the words of a language mean: its labels, read backwards. All keys are folded. */
export class Phrasebook {
  readonly names = new Map<string, Factor[]>();
  /** Those of `names` that stand before their number. */
  readonly leadingNames = new Map<string, Factor[]>();
  /** Names that stand around their number, with `NUMBER` in its place. */
  readonly namesAround = new Map<string, Factor[]>();
  readonly symbols = new Map<string, Factor[]>();
  readonly prefixes = new Map<string, Entry>();
  readonly prefixSymbols = new Map<string, Entry>();
  readonly powersBefore = new Map<string, string>();
  readonly powersAfter = new Map<string, string>();
  /** Whole phrases that divide by a unit: “в секунду”. */
  readonly divisors = new Map<string, Factor[]>();
  readonly leadingDivisors = new Map<string, Factor[]>();
  readonly perPatterns: PerPattern[] = [];
  readonly joints = new Map(JOINTS.map((name) => [name, new Map<string, JointName>()]));
  /** What a sentence adds to a name: the -lik of “20 metrelik”. */
  readonly endings: string[] = [];
  readonly counts = new Map<string, number>();
  readonly ambiguous = new Set<string>();

  constructor(
    readonly vocabulary: Vocabulary,
    pageSets: readonly LabelSet[],
    pack?: Pack,
  ) {
    for (const set of pageSets) this.#addLabels(set);
    if (pack?.wordlist) this.#addWordlist(pack.wordlist);
    if (pack) this.#addLabels(pack.labels);
  }

  isJoint(name: JointName, folded: string): boolean {
    return this.joints.get(name)!.has(folded);
  }

  #addLabels(labels: LabelSet): void {
    for (const [key, label] of Object.entries(labels)) {
      if (typeof label !== 'string') continue;
      // A symbol such as км/ч is read by its parts, so that a power covers only the last.
      const isUnreadSymbol = /[/⋅]/.test(label) || isSureSymbol(label, this.vocabulary);
      if (key.includes('-') || !isUnreadSymbol) this.#add(key, label);
    }
  }

  #addWordlist({ synonyms, counts, ambiguous }: Wordlist): void {
    for (const word of ambiguous.map(foldName)) {
      // The page's own name settles it.
      if (!this.names.has(word)) this.ambiguous.add(word);
    }
    for (const [key, labels] of Object.entries(synonyms)) for (const label of labels) this.#add(key, label);
    for (const [word, exponent] of Object.entries(counts)) file(this.counts, foldName(word), exponent);
  }

  #add(key: string, label: string): void {
    const [subject = '', form] = key.split('-');
    const joint = JOINTS.find((name) => name === subject);
    const power = POWER_KEYS.get(subject);
    const prefix = this.vocabulary.findKeyword(subject, 'prefix');
    if (key === 'per-long') this.#addPerPattern(label);
    else if (key === 'ending') this.endings.push(foldName(label));
    else if (joint) file(this.joints.get(joint)!, foldName(label.replace(/\{\d\}/g, '')), joint);
    else if (power && form) this.#addPower(label, power);
    else if (prefix?.name === subject) this.#addPrefix(label, prefix, form);
    else this.#addUnit(label, subject, form);
  }

  #addPerPattern(pattern: string): void {
    const leads = pattern.indexOf('{1}') < pattern.indexOf(NUMBER);
    const { before, after } = sidesOf(pattern.replace(NUMBER, '').replace('{1}', NUMBER));
    if (before === '/') return;
    this.perPatterns.push({ before, after, leads });
    if (!leads && after === '') file(this.joints.get('per')!, before, 'per');
  }

  #addPower(pattern: string, power: string): void {
    const { before, after } = sidesOf(pattern);
    if (after === '') file(this.powersBefore, before, power);
    else if (before === '') file(this.powersAfter, after, power);
  }

  #addPrefix(label: string, prefix: Entry, form?: string): void {
    if (form === undefined) file(this.prefixSymbols, label, prefix);
    else file(this.prefixes, sidesOf(label).before, prefix);
  }

  #addUnit(label: string, key: string, form?: string): void {
    const unit = form === 'gender' ? undefined : parseKey(key, this.vocabulary);
    if (!unit) return;
    const { before, after } = sidesOf(label);
    if (form === undefined) file(this.symbols, foldSymbol(label), unit);
    else if (form === 'per' && before === '') file(this.divisors, after, unit);
    else if (form === 'per' && after === '') file(this.leadingDivisors, before, unit);
    else if (form === 'doubtful') this.#addMeaning(after, key, unit);
    else if (form === 'kept') this.#addName(before, after, asKept(unit));
    else if (form !== 'per') this.#addName(before, after, unit);
  }

  /** One meaning of a word such as キロ, which everyone writes for two units. */
  #addMeaning(word: string, key: string, [factor]: Factor[]): void {
    const known = this.names.get(word)?.[0];
    if (known && !known.ambiguity) return;
    const meanings = [...(known?.ambiguity?.meanings ?? []), key];
    this.names.set(word, [{ ...factor, ambiguity: { meanings, when: 'always', keepsSymbol: true } }]);
  }

  #addName(before: string, after: string, unit: Factor[]): void {
    if (this.ambiguous.has(before + after)) return;
    if (before !== '' && after !== '') file(this.namesAround, before + NUMBER + after, unit);
    else file(this.names, before + after, unit);
    if (before !== '' && after === '') file(this.leadingNames, before, unit);
  }
}
