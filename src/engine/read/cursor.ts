import type { Context } from '../context.js';
import type { Extras } from '../extra.js';
import type { Factor, Span } from '../quantity/model.js';
import { normalize } from '../tokens/normalize.js';
import type { Token } from '../tokens/tokenize.js';

/** What lies before the first token and after the last. No rule takes it. */
const EDGE: Token = { kind: 'sign', text: '', spaced: true, start: 0, end: 0 };

/** What a source is read for. */
export interface Purpose {
  /** It is the content of a `<digit-text>`. */
  digitsOnly?: boolean;
  /** Its number is made up, and so is no evidence of what its unit means. */
  isUnitOnly?: boolean;
  /** Whether a unit can be converted to the `to` of the element itself, if it has one. */
  fitsTarget?: (unit: Factor[]) => boolean;
  /** JavaScript printed its number, with a decimal point and no groups. */
  isPrinted?: boolean;
  /** It is cut from running text, where other words may follow a unit with no space. */
  isProse?: boolean;
}

/** A source with its tokens, and all that decides how they are read. */
export interface Input extends Purpose {
  source: string;
  tokens: readonly Token[];
  context: Context;
  /** One of its numbers has a comma that can only be a decimal mark. */
  hasDecimalComma: boolean;
}

/** A comma that cannot be a group mark. */
const DECIMAL_COMMA = /\d,(\d\d?|\d{4,})(?![\d,])|^0,\d/;

export function inputOf(source: string, tokens: Token[], context: Context, purpose: Purpose = {}): Input {
  const hasDecimalComma = tokens.some(({ kind, text }) => kind === 'number' && DECIMAL_COMMA.test(text));
  return { source, tokens, context, hasDecimalComma, ...purpose };
}

/** The place that the grammar has reached among the tokens. */
export class Cursor {
  index = 0;

  constructor(readonly input: Input) {}

  get atEnd(): boolean {
    return this.index >= this.input.tokens.length;
  }

  /** The next token, or one further on or, with a negative offset, behind. */
  peek(offset = 0): Token {
    const index = this.index + offset;
    return (index >= 0 ? this.input.tokens[index] : undefined) ?? EDGE;
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  /** Takes the next token if it is one of these. */
  take(...texts: string[]): Token | undefined {
    return texts.includes(this.peek().text) ? this.next() : undefined;
  }

  /** The same, where no space stands before it. */
  takeSolid(...texts: string[]): Token | undefined {
    return this.peek().spaced ? undefined : this.take(...texts);
  }

  /** Takes one of these words, in any case. */
  takeWord(...words: string[]): Token | undefined {
    return isWord(this.peek(), ...words) ? this.next() : undefined;
  }

  /** Tries a rule, and goes back if it finds nothing. */
  attempt<T>(rule: (cursor: Cursor) => T | undefined): T | undefined {
    const { index } = this;
    const result = rule(this);
    if (result === undefined) this.index = index;
    return result;
  }

  /** What a rule finds some tokens further on, without moving. */
  lookAhead<T>(rule: (cursor: Cursor) => T, offset = 0): T {
    const { index } = this;
    this.index += offset;
    const result = rule(this);
    this.index = index;
    return result;
  }

  /** The text from the token at `index` to the last one taken, without what editors leave behind. */
  textFrom(index: number): string {
    const { start, end } = this.spanFrom(index);
    return normalize(this.input.source.slice(start, end)).text;
  }

  /** The stretch from the token at `index` to the last one taken. */
  spanFrom(index: number): Span {
    return { start: this.input.tokens[index]!.start, end: this.peek(-1).end };
  }
}

/** Nothing in a `<digit-text>`. */
export const unitReaderOf = ({ context, digitsOnly }: Input): Extras['units'] =>
  digitsOnly ? undefined : context.extras.units;

/** A stretch as its author typed it, with single spaces. */
export const typedIn = ({ source }: Pick<Input, 'source'>, { start, end }: Span): string =>
  source.slice(start, end).replace(/\s+/g, ' ');

export const isWord = ({ kind, text, unit }: Token, ...words: string[]): boolean =>
  kind === 'word' && !unit && words.includes(text.toLowerCase());

export const isInteger = ({ kind, text }: Token): boolean => kind === 'number' && /^\d+$/.test(text);

/** Whether a token is one of these, with no space before it. */
export const isSolid = ({ spaced, text }: Token, ...texts: string[]): boolean =>
  !spaced && texts.includes(text);

/** What stands between two stretches, with one spelling for each sign. */
export function typedBetween({ source }: Input, before: Span, after: Span): string {
  return normalize(`|${source.slice(before.end, after.start)}|`).text.slice(1, -1);
}

/** A cursor at the first token after a stretch. */
export function cursorAfter(input: Input, { end }: Span): Cursor {
  const cursor = new Cursor(input);
  let limit = input.tokens.length;
  while (cursor.index < limit) {
    const middle = Math.floor((cursor.index + limit) / 2);
    if (input.tokens[middle]!.start < end) cursor.index = middle + 1;
    else limit = middle;
  }
  return cursor;
}
