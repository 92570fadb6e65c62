import type { Diagnostic, DiagnosticCode } from '../diagnostic.js';
import type { ValidSettings } from '../settings.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { normalize } from './normalize.js';

export interface ReadingOptions {
  vocabulary: Vocabulary;
  settings: ValidSettings;
}

/** Walks over the normalized source with sticky patterns, and reports in the author's own positions. */
export class Scanner {
  text: string;
  position = 0;
  readonly diagnostics: Diagnostic[] = [];
  readonly vocabulary: Vocabulary;
  readonly order: ValidSettings['order'];
  readonly digitsOnly: boolean;
  readonly #source: string;
  readonly #offsets?: number[];

  constructor(source: string, { vocabulary, settings }: ReadingOptions, digitsOnly: boolean) {
    ({ text: this.text, offsets: this.#offsets } = normalize(source));
    this.#source = source;
    this.vocabulary = vocabulary;
    this.order = settings.order;
    this.digitsOnly = digitsOnly;
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  peek(pattern: RegExp, position = this.position): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.position += match[0].length;
    return match;
  }

  skip(character: string): boolean {
    const found = this.text[this.position] === character;
    if (found) this.position++;
    return found;
  }

  /** Runs `read`, and undoes its steps and reports if it finds nothing. */
  attempt<T>(read: () => T | undefined | null | false): T | undefined {
    const { position } = this;
    const reported = this.diagnostics.length;
    const result = read();
    if (result) return result;
    this.position = position;
    if (this.diagnostics.length > reported) this.diagnostics.length = reported;
    return undefined;
  }

  /** Runs `read` without moving on. */
  lookAhead<T>(read: () => T): T {
    let result!: T;
    this.attempt(() => void (result = read()));
    return result;
  }

  /** What the author typed for a stretch of the normalized text. */
  typed(start: number, end = this.position): string {
    return this.#source.slice(...this.#span(start, end)).replace(/\s+/g, ' ');
  }

  /** Reports a stretch; the message follows its quoted text. */
  report(code: DiagnosticCode, message: string, from: number, to = this.position): void {
    const [start, end] = this.#span(from, to);
    this.diagnostics.push({
      code,
      message: `“${this.typed(from, to)}” ${message}${message.endsWith('?') ? '' : '.'}`,
      start,
      end,
    });
  }

  #span(start: number, end: number): [number, number] {
    const offsets = this.#offsets;
    return offsets ? [offsets[start]!, offsets[end - 1]! + 1] : [start, end];
  }
}
