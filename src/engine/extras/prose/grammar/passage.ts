// A text is read only around its numbers. Each such passage lies in one line, and is cut into tokens once.
import type { Context } from '../../../context.js';
import type { Span } from '../../../quantity/model.js';
import { Cursor, cursorAfter, inputOf } from '../../../read/cursor.js';
import { tokenize } from '../../../tokens/tokenize.js';
import { match, Sides, type Pattern } from '../patterns.js';
import type { Words } from '../words/index.js';
import { numbersInWords, withNumbers } from './number-words.js';

/** What is read in place of a stretch of the author's text. */
export interface Rewording extends Span {
  text: string;
}

/** Room for a sign, or for the words that lead a number in some languages. */
const LEAD = 16;
/** Room for a unit. */
const REACH = 56;

const DIGITS = /[\d０-９¼-¾⅐-⅞]+/g;

/** A cursor that knows the words of the language, and notes what has to be read otherwise than it is typed. */
export class Passage extends Cursor {
  rewordings: Rewording[] = [];
  /** Where it starts in the whole text. */
  readonly offset: number;
  readonly spelled: Rewording[];

  constructor(
    readonly text: string,
    { start, end }: Span,
    readonly words: Words,
    context: Context,
  ) {
    const source = text.slice(start, end);
    const spelled = numbersInWords(source, words);
    const tokens = withNumbers(tokenize(source), spelled);
    const translated = context.sourceLanguage?.translate?.(tokens, true) ?? tokens;
    super(inputOf(source, translated, context, { isProse: true }));
    this.offset = start;
    this.spelled = spelled;
  }

  /** A rule that finds nothing leaves no rewording behind. */
  override attempt<T>(rule: (passage: this) => T | undefined): T | undefined {
    const { length } = this.rewordings;
    const result = super.attempt(() => rule(this));
    if (result === undefined) this.rewordings.length = length;
    return result;
  }

  /** Takes the words that a pattern matches. */
  takeWords(pattern: Pattern): Span | undefined {
    const { start } = this.peek();
    const found = this.atEnd ? '' : match(pattern, 'after', this.input.source.slice(start), this.words);
    if (!found) return undefined;
    const end = start + found.length;
    while (!this.atEnd && this.peek().start < end) this.next();
    return { start, end };
  }

  /** Takes them, and reads `text` in their place. */
  rewordWords(pattern: Pattern, text: string): true | undefined {
    const span = this.takeWords(pattern);
    if (span) this.rewordings.push({ ...span, text });
    return span && true;
  }

  insert(position: number, text: string): void {
    this.rewordings.push({ start: position, end: position, text });
  }

  /** Whether the language's pack has read a stretch as a unit. */
  isTranslated({ start, end }: Span): boolean {
    const first = cursorAfter(this.input, { start, end: start });
    return (
      [0, 1, 2].some((offset) => first.peek(offset).unit !== undefined && first.peek(offset).start < end) ||
      first.peek().leads === true
    );
  }

  sidesOf({ start, end }: Span): Sides {
    const [from, to] = [this.offset + start, this.offset + end];
    return Sides.of(
      this.text.slice(Math.max(0, from - REACH), from),
      this.text.slice(to, to + REACH),
      this.words,
    );
  }

  /** What a stretch reads as. */
  sourceOf({ start, end }: Span): string {
    let source = '';
    let position = start;
    const within = [...this.spelled, ...this.rewordings].filter(
      (each) => each.start >= start && each.end <= end,
    );
    for (const rewording of within.sort((a, b) => a.start - b.start)) {
      // The “a half” of “and a half” is a number in words too.
      if (rewording.start < position) continue;
      source += this.input.source.slice(position, rewording.start) + rewording.text;
      position = rewording.end;
    }
    return source + this.input.source.slice(position, end);
  }
}

/** Numbers in words serve only conversion, so otherwise they are read only beside digits. */
export function* passagesIn(text: string, words: Words, context: Context): Generator<Passage> {
  for (const { 0: line, index: offset } of text.matchAll(/[^\n\ufffc]+/g)) {
    const numbers = [
      ...Array.from(line.matchAll(DIGITS), ({ 0: digits, index }) => ({
        start: index,
        end: index + digits.length,
      })),
      ...(converts(context) ? numbersInWords(line, words) : []),
    ].sort((a, b) => a.start - b.start);
    let first = 0;
    for (const [index, { end }] of numbers.entries()) {
      if ((numbers[index + 1]?.start ?? Infinity) < end + REACH + LEAD) continue;
      const start = Math.max(0, numbers[first]!.start - LEAD);
      const span = { start: offset + start, end: offset + Math.min(line.length, end + REACH) };
      yield new Passage(text, span, words, context);
      first = index + 1;
    }
  }
}

export const converts = ({ settings }: Context): boolean => (settings.to ?? settings.system) !== undefined;
