// Markup that sets text apart, which would otherwise run together.
import { markupDoubt, markWasTaken, type Markup, type Contribution, type Rule } from './markup.js';

export const BLOCKS = new Set([
  'address',
  'article',
  'aside',
  'blockquote',
  'br',
  'caption',
  'center',
  'dd',
  'details',
  'div',
  'dl',
  'dt',
  'figcaption',
  'figure',
  'footer',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'header',
  'hr',
  'li',
  'main',
  'nav',
  'ol',
  'p',
  'pre',
  'section',
  'summary',
  'table',
  'td',
  'th',
  'tr',
  'ul',
]);

const BOXES = new Set(['body', 'button', 'dialog', 'fieldset', 'foreignObject', 'form', 'legend', 'option']);

/** Whether running text stops at the edges of this element. It goes on over a line break. */
export const endsText = (tag = ''): boolean => tag !== 'br' && (BLOCKS.has(tag) || BOXES.has(tag));

/** What Markdown takes from the start of a line to make this block. */
function markerOf({ tag, attributes }: Markup): string | undefined {
  if (tag === 'blockquote') return '>';
  if (tag === 'ul') return '-';
  if (tag === 'ol') return `${attributes.get('start') ?? '1'}.`;
  return undefined;
}

/** `> 5 kg`, `- 5 kg` and `5. kg` on a line of their own. */
export const lineMarker: Rule = (markup) => {
  const marker = markerOf(markup);
  if (!marker) return undefined;
  return {
    open: `${separator(markup.before, marker)}${marker}`,
    close: ' ',
    doubt: { code: 'markup', ...markWasTaken(markup.tag, marker) },
  };
};

/** A space between numbers would read as a mark between groups, or start a range. */
const separator = (left: string, right: string): string =>
  /\d[.,]?\s*$/.test(left) && /^\s*[-−+]?[.,]?\d/.test(right) ? '; ' : ' ';

function setApart({ tag, text, before, after }: Markup): Contribution {
  const open = separator(before, text + after);
  const close = separator(text, after);
  if (open === ' ' && close === ' ') return { open, close };
  const cause = `<${tag}> stands between two numbers, which are read as a list`;
  return { open, close, doubt: markupDoubt(cause, 'remove it', 'give each its own tag') };
}

export const block: Rule = (markup) => (BLOCKS.has(markup.tag) ? setApart(markup) : undefined);

export const innerQuantity: Rule = (markup) => {
  const { tag, attributes, text } = markup;
  if (tag !== 'unit-text' && tag !== 'digit-text') return undefined;
  const value = attributes.get('value') || undefined;
  const { open, close } = setApart({ ...markup, text: value ?? text });
  const cause = `<${tag}> stands inside another quantity`;
  return {
    open,
    close,
    instead: value,
    doubt: { code: 'unclosed-tag', cause, cures: ['give the first one its end tag'] },
  };
};
