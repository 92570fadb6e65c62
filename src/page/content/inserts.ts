// Markup whose text is not what the reader sees, or not all that the author typed.
import { CODE_SPAN_CURE, isBlank, markupDoubt, splitsWholeNumber, type Markup, type Rule } from './markup.js';

const EMBEDDED = ['img', 'svg', 'video', 'audio', 'canvas', 'iframe', 'object', 'embed', 'input', 'select'];
const UNSEEN = ['noscript', 'rt', 'rp'];
/** MathML whose meaning lies in where its parts stand. */
const ARRANGED = ['msup', 'msub', 'msubsup', 'mmultiscripts', 'mfrac', 'msqrt', 'mroot', 'mover', 'mtable'];
/** These set their text off from its neighbours. */
const SET_OFF = ['a', 'abbr', 'big', 'button', 'code', 'kbd', 'samp', 'small', 'textarea', 'tt', 'var'];
const MISSING = '▯';

export const code: Rule = ({ tag }) =>
  ['script', 'style', 'template'].includes(tag) ? { instead: '' } : undefined;

const isHidden = ({ tag, attributes }: Markup): boolean =>
  UNSEEN.includes(tag) || attributes.has('hidden') || /display:\s*none/.test(attributes.get('style') ?? '');

/** A table's sort key, say. */
export const hidden: Rule = (markup) => {
  if (!isHidden(markup)) return undefined;
  if (isBlank(markup.text)) return { instead: '' };
  const message = `“${markup.text.trim()}” is not part of the visible text, and is left out: move it outside the tag.`;
  return { instead: '', doubt: markupDoubt(message) };
};

/** `1:100:1000` has an emoji in its middle, whose `alt` may be the text that it replaced. */
export const embedded: Rule = ({ tag, attributes }) => {
  if (!EMBEDDED.includes(tag)) return undefined;
  const instead = attributes.get('alt') || MISSING;
  const message = `<${tag}> cannot be typeset, and is shown as “${instead}”: move it outside the tag or, ${CODE_SPAN_CURE}.`;
  return { instead, doubt: markupDoubt(message) };
};

/** `1.23[4](5)` */
export const link: Rule = ({ tag, attributes }) => {
  const target = attributes.get('href') ?? '';
  if (tag !== 'a' || !/^[-+]?\d[\d.,]*$/.test(target)) return undefined;
  const message = `A link to “${target}” may stand for brackets that the editor took: ${CODE_SPAN_CURE}.`;
  return { open: '[', close: `](${target})`, doubt: markupDoubt(message) };
};

/** `$5-$10` is a formula to an extension for mathematics. */
export const formula: Rule = ({ tag, attributes, text, holds }) => {
  const isMade = tag === 'mjx-container' || /\b(math|katex|arithmatex)\b/.test(attributes.get('class') ?? '');
  if (!isMade && !(tag === 'math' && ARRANGED.some(holds))) return undefined;
  const message = `A formula cannot be read as a quantity: write it as plain text and, ${CODE_SPAN_CURE}.`;
  return { instead: `$${text}$`, doubt: markupDoubt(message) };
};

/** `5"x7"` */
export const quotation: Rule = ({ tag }) => {
  if (tag !== 'q') return undefined;
  const message = `<q> is read as the quotation marks that the editor took: remove it or, ${CODE_SPAN_CURE}.`;
  return { open: '"', close: '"', doubt: markupDoubt(message) };
};

/** `5<small>99</small>` may be a price and its cents. */
export const partOfNumber: Rule = (markup) => {
  if (!SET_OFF.includes(markup.tag) || !splitsWholeNumber(markup)) return undefined;
  const message = `<${markup.tag}> holds part of a number, whose digits are joined: put it around the whole number.`;
  return { doubt: markupDoubt(message) };
};
