import type { Diagnostic, DiagnosticCode } from '../diagnostic.js';
import type { ValidSettings } from '../settings.js';
import type { Vocabulary } from '../vocabulary/index.js';
import { normalize } from './normalize.js';

/** Walks over the normalized source with sticky patterns, and reports in the author's own positions. */
export class Scanner {
  text: string;
  position = 0;
  readonly found: Diagnostic[] = [];
  readonly #offsets?: number[];

  constructor(
    readonly original: string,
    readonly vocabulary: Vocabulary,
    readonly markOrder: ValidSettings['order'],
    readonly digitsOnly: boolean,
  ) {
    ({ text: this.text, offsets: this.#offsets } = normalize(original));
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  peek(pattern: RegExp, position = this.position): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.text);
  }

  eat(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.position += match[0].length;
    return match;
  }

  /** Runs `read`, and undoes its steps and reports if it finds nothing or is only to look ahead. */
  attempt<T>(read: () => T | undefined | null | false | '', looksAhead?: boolean): T | undefined {
    const { position, found } = this;
    const reported = found.length;
    const result = read();
    if (!result || looksAhead) {
      this.position = position;
      while (found.length > reported) found.pop();
    }
    return result || undefined;
  }

  /** Reports a stretch, and returns it as typed. The message follows its quoted text. */
  report(code: DiagnosticCode, message: string, from: number, to = this.position): string {
    const start = this.#offsets?.[from] ?? from;
    const end = (this.#offsets?.[to - 1] ?? to - 1) + 1;
    const typed = this.original.slice(start, end).replace(/\s+/g, ' ');
    this.found.push({ code, message: `“${typed}” ${message}.`, start, end });
    return typed;
  }
}
