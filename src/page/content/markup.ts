import type { DiagnosticCode } from '../../engine/core.js';
import type { Explanation } from '../../engine/internal.js';

/** One element inside a quantity, in its place. */
export interface Markup {
  tag: string;
  attributes: ReadonlyMap<string, string>;
  /** All the text inside it. */
  text: string;
  /** The source so far. */
  before: string;
  /** The first characters of the text that follows. */
  after: string;
  /** Whether an element of this tag is inside it. */
  holds: (tag: string) => boolean;
}

/** What an element adds to the source. */
export interface Contribution {
  /** What stands before and after its content. */
  open?: string;
  close?: string;
  /** What stands in the place of its content. */
  instead?: string;
  doubt?: Explanation & { code: DiagnosticCode };
}

/** Reads one kind of markup, and gives nothing for any other. */
export type Rule = (markup: Markup) => Contribution | undefined;

export const isBlank = (text: string): boolean => text.trim() === '';

/** A stressed digit of a decimal, as in 1.23<b>4</b>, is common, and a power of a decimal is not. */
export const endsInDecimals = (text: string): boolean => /[.,]\d*$/.test(text);

export const splitsWholeNumber = ({ text, before, after }: Markup): boolean =>
  (/\d$/.test(before) && /^\d/.test(text) && !endsInDecimals(before)) ||
  (/\d$/.test(text) && /^\d/.test(after) && !endsInDecimals(before + text));

export const CODE_SPAN_CURE = {
  text: 'in Markdown put the text between backticks inside the tag',
  needs: 'markdown',
};

/** The doubt about markup that no pair of Markdown's marks explains. */
export const markupDoubt = (cause: string, ...cures: Explanation['cures']): Contribution['doubt'] => ({
  code: 'markup',
  cause,
  cures,
});

export const markWasTaken = (tag: string, mark: string): Explanation => ({
  cause: `<${tag}> may stand for a “${mark}” that the editor took`,
  cures: ['remove it', CODE_SPAN_CURE],
});

export const takenByMarkdown = (tag: string, mark: string): Contribution['doubt'] => ({
  code: 'markdown-emphasis',
  ...markWasTaken(tag, mark),
});

/** Puts a pair of marks back. An element that runs to the end had its second mark outside the quantity. */
export const restore = ({ tag, text, after }: Markup, mark: string): Contribution => ({
  open: mark,
  close: isBlank(after) || isBlank(text) ? '' : mark,
  doubt: takenByMarkdown(tag, mark),
});
