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
  const cause = `“${markup.text.trim()}” is not part of the visible text, and is left out`;
  return { instead: '', doubt: markupDoubt(cause, 'move it outside the tag') };
};

/** `1:100:1000` has an emoji in its middle, whose `alt` may be the text that it replaced. */
export const embedded: Rule = ({ tag, attributes }) => {
  if (!EMBEDDED.includes(tag)) return undefined;
  const instead = attributes.get('alt') || MISSING;
  const cause = `<${tag}> cannot be typeset, and is shown as “${instead}”`;
  return { instead, doubt: markupDoubt(cause, 'move it outside the tag', CODE_SPAN_CURE) };
};

/** `1.23[4](5)` */
export const link: Rule = ({ tag, attributes }) => {
  const target = attributes.get('href') ?? '';
  if (tag !== 'a' || !/^[-+]?\d[\d.,]*$/.test(target)) return undefined;
  const cause = `A link to “${target}” may stand for brackets that the editor took`;
  return { open: '[', close: `](${target})`, doubt: markupDoubt(cause, CODE_SPAN_CURE) };
};

/** `$5-$10` is a formula to an extension for mathematics. */
export const formula: Rule = ({ tag, attributes, text, holds }) => {
  const isMade = tag === 'mjx-container' || /\b(math|katex|arithmatex)\b/.test(attributes.get('class') ?? '');
  if (!isMade && !(tag === 'math' && ARRANGED.some(holds))) return undefined;
  const cause = 'A formula cannot be read as a quantity';
  return { instead: `$${text}$`, doubt: markupDoubt(cause, 'write it as plain text', CODE_SPAN_CURE) };
};

/** `5"x7"` */
export const quotation: Rule = ({ tag }) => {
  if (tag !== 'q') return undefined;
  const cause = '<q> is read as the quotation marks that the editor took';
  return { open: '"', close: '"', doubt: markupDoubt(cause, 'remove it', CODE_SPAN_CURE) };
};

/** `5<small>99</small>` may be a price and its cents. */
export const partOfNumber: Rule = (markup) => {
  if (!SET_OFF.includes(markup.tag) || !splitsWholeNumber(markup)) return undefined;
  const cause = `<${markup.tag}> holds part of a number, whose digits are joined`;
  return { doubt: markupDoubt(cause, 'put it around the whole number') };
};
