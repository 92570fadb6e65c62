export type DiagnosticCode =
  | 'unknown-word'
  | 'ambiguous-number'
  | 'ambiguous-unit'
  | 'lost-superscript'
  | 'unbalanced-bracket'
  | 'markdown-emphasis'
  | 'markup'
  | 'unclosed-tag'
  | 'not-converted'
  | 'limit'
  | 'invalid-setting';

/** One thing that an author can do about a diagnostic. */
export interface Cure {
  /** A clause, such as “move it outside”. */
  text: string;
  /**
   * What it takes, if changing the quantity's text is not enough: an attribute such as `subject`, an element such as
   * `units-register`, or `markdown`, `language-pack` or `script`.
   */
  needs?: string;
}

/** Something that was not understood. `start` and `end` index the source; both are 0 for a setting. */
export interface Diagnostic {
  code: DiagnosticCode;
  message: string;
  start: number;
  end: number;
  /** The message without its cures and its full stop. */
  cause?: string;
  /** Any one of them is enough. */
  cures?: readonly Cure[];
  /** The attribute whose value is not valid. */
  setting?: string;
}

/** A string is a cure that needs nothing. */
export type Cures = readonly (Cure | string)[];

export interface Explanation {
  cause: string;
  /** Why, where the cause only says what happened. */
  reason?: string;
  cures: Cures;
}

function offer(cures: Cure[]): string {
  const texts = cures.map(({ text }) => text);
  return texts.length > 1 ? `${texts.slice(0, -1).join(', ')}, or ${texts.at(-1)!}` : texts.join('');
}

/** Words a message: “Cause: cure, or cure.”, or “Cause: reason. Cure, or cure.” */
export function diagnose(
  code: DiagnosticCode,
  explanation: Explanation,
  { start, end } = { start: 0, end: 0 },
): Diagnostic {
  const { reason } = explanation;
  const cause = reason ? `${explanation.cause}: ${reason}` : explanation.cause;
  const cures = explanation.cures.map((cure) => (typeof cure === 'string' ? { text: cure } : cure));
  const offered = offer(cures);
  const ending = reason ? `. ${offered.charAt(0).toUpperCase()}${offered.slice(1)}` : `: ${offered}`;
  return { code, message: `${cause}${offered && ending}.`, start, end, cause, cures };
}

export const MAX_LENGTH = 1000;
export const MAX_DEPTH = 16;

/** Abandons typesetting: the whole source is then shown as typed, with this cause and cure. */
export class LimitError extends Error {
  constructor(
    cause: string,
    readonly cure: string,
  ) {
    super(cause);
  }
}

/** `a, b or c`. */
export const oneOf = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)!}` : words.join('');
