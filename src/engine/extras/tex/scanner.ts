import type { Span } from '../../quantity/model.js';
import { MAX_LENGTH } from '../../support/diagnostic.js';

/** A stretch of TeX, and its place in the source. */
export interface Stretch extends Span {
  text: string;
}

export const stretchOf = (source: string, start = 0, end = source.length): Stretch => ({
  text: source.slice(start, end),
  start,
  end,
});

/** The place that has been reached in a stretch of TeX. */
export class Scanner {
  #index = 0;

  constructor(readonly whole: Stretch) {}

  /** As an index of the source. */
  get position(): number {
    return this.whole.start + this.#index;
  }

  get atEnd(): boolean {
    return this.#index >= this.whole.text.length;
  }

  /** What has been taken since a position. */
  since(start: number): Stretch {
    return { text: this.whole.text.slice(start - this.whole.start, this.#index), start, end: this.position };
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): Stretch | undefined {
    const start = this.position;
    pattern.lastIndex = this.#index;
    if (!pattern.test(this.whole.text)) return undefined;
    this.#index = pattern.lastIndex;
    return this.since(start);
  }

  /** Tries a rule, and goes back if it finds nothing. */
  attempt<T>(rule: () => T | undefined): T | undefined {
    const index = this.#index;
    const result = rule();
    if (result === undefined) this.#index = index;
    return result;
  }

  /** What a pair of braces holds. */
  takeGroup(): Stretch | undefined {
    return this.attempt(() => this.take(/\s*\{/y) && this.takeUpTo('}'));
  }

  /** What a pair of square brackets holds. */
  takeOptional(): Stretch | undefined {
    return this.attempt(() => this.take(/\s*\[/y) && this.takeUpTo(']'));
  }

  /** All before the next `closer` that no braces hide, which is taken too. It looks no further than a source may be long. */
  takeUpTo(closer: string): Stretch | undefined {
    const { text, start } = this.whole;
    const first = this.#index;
    const limit = Math.min(text.length, first + MAX_LENGTH);
    let depth = 0;
    for (let index = first; index < limit && depth >= 0; index++) {
      const character = text[index];
      if (character === closer && depth === 0) {
        this.#index = index + 1;
        return { text: text.slice(first, index), start: start + first, end: start + index };
      }
      if (character === '\\') index++;
      if (character === '{') depth++;
      if (character === '}') depth--;
    }
    return undefined;
  }
}
