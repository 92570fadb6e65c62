import { withoutBackticks } from '../../page/content/code-span.js';

/** An escape, or a whole code span with nothing in it that could start a tag or an expression. */
const HARMLESS = /\\[^]|(?<!`)(`+)[^`<{]+\1(?!`)/g;

/**
 * Whether a code span may quote a tag in a quantity's content, or run on past what looks like its end tag.
 * Such a quantity is left to Markdown, so that the quoted text stays text.
 */
export const mayQuoteMarkup = (content: string): boolean =>
  withoutBackticks(content) === content && content.replace(HARMLESS, '').includes('`');
