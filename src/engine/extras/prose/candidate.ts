import type { Context } from '../../context.js';
import type { Factor, Span } from '../../quantity/model.js';
import { normalize } from '../../tokens/normalize.js';
import type { Amount } from './grammar/amounts.js';
import type { Passage } from './grammar/passage.js';
import type { Part, Shape } from './grammar/shapes.js';
import { Sides } from './patterns.js';
import type { Words } from './words/index.js';

/** How many characters are looked at on each side, to tell whether something is a quantity. */
const MARGIN = 56;

/** Enough to hold the start of a quotation. */
const QUOTATION = 600;

/** What has the shape of a quantity, in its place in the whole text. */
export class Candidate implements Span {
  readonly start: number;
  readonly end: number;
  readonly parts: Part[];
  /** The first of the parts, its first and last amounts, and the first factor of its unit. */
  readonly part: Part;
  readonly first: Amount;
  readonly last: Amount;
  readonly factor: Factor;
  /** The unit as typed, where no power, second factor or second part speaks for it. Otherwise empty. */
  readonly lone: string;
  readonly words: Words;
  readonly context: Context;
  #sides?: Sides;

  constructor(
    { start, end, parts }: Shape,
    readonly passage: Passage,
    readonly label = '',
  ) {
    this.start = passage.offset + start;
    this.end = passage.offset + end;
    this.parts = parts;
    this.part = parts[0]!;
    this.first = this.part.amounts[0]!;
    this.last = this.part.amounts.at(-1)!;
    this.factor = this.part.unit[0]!;
    const isLone = parts.length === 1 && this.part.unit.length === 1 && !this.factor.power;
    this.lone = isLone ? this.spellingOf(this.factor) : '';
    this.words = passage.words;
    this.context = passage.input.context;
  }

  get typed(): string {
    return this.passage.text.slice(this.start, this.end);
  }

  get before(): string {
    return this.passage.text.slice(Math.max(0, this.start - MARGIN), this.start);
  }

  get farBefore(): string {
    return this.passage.text.slice(Math.max(0, this.start - QUOTATION), this.start);
  }

  get after(): string {
    return this.passage.text.slice(this.end, this.end + MARGIN);
  }

  /** A label counts as if the text were “Label: text”. */
  get sides(): Sides {
    const lead = this.label && this.start < MARGIN ? `${this.label.replaceAll('\n', ' ')}: ` : '';
    return (this.#sides ??= Sides.of(lead + this.before, this.after, this.words));
  }

  /** The number before its unit is in words. */
  get isSpelled(): boolean {
    return this.passage.spelled.some(({ start }) => start === this.last.start);
  }

  spellingOf({ span }: Factor): string {
    return span ? normalize(this.passage.input.source.slice(span.start, span.end)).text : '';
  }
}
