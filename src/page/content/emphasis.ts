// What Markdown makes of a pair of marks: * _ ~ == ++
import {
  endsInDecimals,
  isBlank,
  restore,
  splitsWholeNumber,
  takenByMarkdown,
  type Markup,
  type Rule,
} from './markup.js';

const STRUCK = ['del', 's', 'strike'];

/** Authors use these for looks too, so they count as marks only where they cut into a word or a number. */
const MARK_OF_STYLE = new Map([
  ['strong', '**'],
  ['b', '**'],
  ['i', '*'],
  ['u', '_'],
  ['mark', '=='],
  ['ins', '++'],
]);

const UNDERSCORES = new Map([
  ['em', '_'],
  ['i', '_'],
  ['strong', '__'],
  ['b', '__'],
]);

const startsNumber = (text: string): boolean => /^[-−+(]?[.,]?\d/.test(text);

/** `5~7 kg`. Whole words were struck out on purpose, and single tildes would make a range of them. */
export const strikethrough: Rule = (markup) => {
  const { tag, before, after } = markup;
  if (!STRUCK.includes(tag)) return undefined;
  const isWholeWords = !/\S$/.test(before) && /^\s+\S/.test(after);
  return restore(markup, isWholeWords ? '~~' : '~');
};

/** `__,__1.23 kg` */
export const placeholders: Rule = ({ tag, text, before }) => {
  const mark = UNDERSCORES.get(tag);
  if (!mark || !/^\s*[,._]/.test(text)) return undefined;
  // Bold or italic decimals are common, and were never placeholders.
  if (/\d$/.test(before) && /^[,.]\d/.test(text)) return undefined;
  return { open: mark, close: mark, doubt: takenByMarkdown(tag, mark) };
};

/** `kg*m*s`. No product starts with an asterisk, so emphasis on the first words is left as words. */
export const emphasis: Rule = (markup) => {
  const { tag, before, after } = markup;
  if (tag !== 'em') return undefined;
  return isBlank(before) && !/^\S/.test(after) ? { doubt: takenByMarkdown(tag, '*') } : restore(markup, '*');
};

function standsForMarks({ text, before, after }: Markup, mark: string): boolean {
  // No operator follows a space, a sign or an opening bracket.
  if (!/[\p{L}\d)\]]$/u.test(before)) return false;
  if (startsNumber(after)) return true;
  if (mark === '*' && /^\p{L}/u.test(after)) return true;
  return isBlank(after) && startsNumber(text) && !endsInDecimals(before);
}

/** `10**3 m**2`. Markdown writes no attributes, and a search that highlights its matches does. */
export const style: Rule = (markup) => {
  const { tag, attributes } = markup;
  const mark = MARK_OF_STYLE.get(tag);
  if (!mark || (attributes.size > 0 && tag !== 'strong')) return undefined;
  if (standsForMarks(markup, mark)) return restore(markup, mark);
  return splitsWholeNumber(markup) ? { doubt: takenByMarkdown(tag, mark) } : undefined;
};
