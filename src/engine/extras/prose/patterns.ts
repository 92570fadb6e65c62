/*
 * Patterns over a language's lists. Each is matched outwards from a quantity, so one for the text before it names the
 * nearest word first. That text is reversed, letter by letter, and so are the lists.
 */
import type { Words } from './words/index.js';
import type { List, Lists } from './words/table.js';

export type Side = 'before' | 'after';

/** Builds a pattern from those of the lists. */
export type Pattern = (lists: Record<keyof Lists, string>) => string;

/** Of the alphabets that part their words with spaces. */
const LETTER = String.raw`[a-zªºà-öø-ɏͰ-֏؀-෿Ḁ-῿]`;
const GAP = String.raw`[\s"“”‘’*_]*`;
const WORD = `${LETTER}+(?!${LETTER})`;

export const any = (...choices: string[]): string => `(?:${choices.join('|')})`;
export const not = (...choices: string[]): string => `(?!${choices.join('|')})`;
export const maybe = (...choices: string[]): string => `${any(...choices)}?`;
export const some = (...choices: string[]): string => `${any(...choices)}{0,6}`;

/** One of these characters. */
export const sign = (characters: string): string => `${GAP}[${characters}]`;

const DIGITS = String.raw`\d+(?:[.,]\d+)*(?!\d)`;
export const NUMBER = GAP + DIGITS;
export const END = `${GAP}$`;
/** A mark that ends a clause, or the end of the text. */
export const STOP = any(sign('.,;:!?()。、'), END);
/** A word of an alphabet, or one letter of a script without spaces. */
export const A_WORD = `${GAP}-?(?:${WORD}|[\u0e00-\u0eff\u3040-\ud7ff])`;

/** Any text up to the start of a word, across sentences. */
export const ANYWHERE = `(?:[^]*?(?!${LETTER})[^])??`;

/** So many words and signs at most, within a sentence, and none of them one of the `exceptions`. */
export function upTo(most: number, ...exceptions: string[]): string {
  const token = String.raw`[^\S\n]*(?:${WORD}|${DIGITS}|(?!${LETTER})[^\s\d.!?。])`;
  return `(?:${exceptions.length > 0 ? not(...exceptions) : ''}${token}){0,${most}}?`;
}

export const reverse = (text: string): string => text.split('').reverse().join('');

const WILDCARDS: Record<string, string> = {
  '*': `${LETTER}*`,
  '#': DIGITS,
  ' ': String.raw`[\s-]+`,
  "'": "['’]",
};

const ENDS_IN_LETTER = new RegExp(`(${LETTER}|\\*)$`, 'i');

/** Any of the phrases, the longest first, and not as the start of a longer word. */
export function choiceOf(phrases: List): string {
  const sourceOf = (phrase: string): string =>
    phrase.replace(/[*# '.+?()[\]|^$\\]/g, (character) => WILDCARDS[character] ?? `\\${character}`);
  const sorted = [...phrases].sort((a, b) => b.length - a.length);
  const sourcesOf = (endsInLetter: boolean): string[] =>
    sorted.filter((phrase) => ENDS_IN_LETTER.test(phrase) === endsInLetter).map(sourceOf);
  return any(`${any(...sourcesOf(true), '(?!)')}(?!${LETTER})`, ...sourcesOf(false));
}

/** Finds any of the phrases at the start of a word. The second group is the phrase. */
export const searchFor = (phrases: List): RegExp =>
  new RegExp(`(^|(?!${LETTER})[^])(${choiceOf(phrases)})`, 'gi');

function compilerFor(lists: Lists, side: Side): (pattern: Pattern) => RegExp {
  const sources = Object.fromEntries(
    Object.entries(lists).map(([name, list]: [string, List]) => [
      name,
      `${GAP}-?${choiceOf(side === 'before' ? list.map(reverse) : list)}`,
    ]),
  ) as Parameters<Pattern>[0];
  const compiled = new WeakMap<Pattern, RegExp>();
  return (pattern) => {
    if (!compiled.has(pattern)) compiled.set(pattern, new RegExp(`^(?:${pattern(sources)})`, 'i'));
    return compiled.get(pattern)!;
  };
}

const compilers = new WeakMap<Lists, Record<Side, (pattern: Pattern) => RegExp>>();

/** What a pattern matches at the start of a text, which is reversed if it stands `before`. */
export function match(pattern: Pattern, side: Side, text: string, { lists }: Words): string | undefined {
  if (!compilers.has(lists)) {
    compilers.set(lists, { before: compilerFor(lists, 'before'), after: compilerFor(lists, 'after') });
  }
  return compilers.get(lists)![side](pattern).exec(text)?.[0];
}

/** The text on each side of something, both running outwards. */
export class Sides {
  constructor(
    readonly words: Words,
    readonly before: string,
    readonly after: string,
  ) {}

  /** Footnote marks and the dots of abbreviations are left out, and so are the lines after its own. */
  static of(before: string, after: string, words: Words): Sides {
    const plain = (text: string): string => text.replace(/\[(\d+|[a-z])\]|\.(?= [a-z])/g, '');
    return new Sides(words, reverse(plain(before)), plain(after.split('\n', 1)[0]!));
  }

  /** Only the few words before a place. */
  static before(text: string, start: number, words: Words): Sides {
    return Sides.of(text.slice(Math.max(0, start - 24), start), '', words);
  }

  has(side: Side, pattern: Pattern): boolean {
    return match(pattern, side, this[side], this.words) !== undefined;
  }

  hasBeside(pattern: Pattern): boolean {
    return this.has('before', pattern) || this.has('after', pattern);
  }
}

/** A way in which words stand around something. It holds where all of its conditions do. */
export interface Cue<Subject> {
  when?: (subject: Subject) => boolean;
  before?: Pattern;
  after?: Pattern;
  /** On either side. */
  beside?: Pattern;
}

export const holds = <Subject extends { sides: Sides }>(
  { when, before, after, beside }: Cue<Subject>,
  subject: Subject,
): boolean =>
  (!when || when(subject)) &&
  (!before || subject.sides.has('before', before)) &&
  (!after || subject.sides.has('after', after)) &&
  (!beside || subject.sides.hasBeside(beside));
