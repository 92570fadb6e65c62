import type { TypesetResult } from '../pipeline.js';
import type { TypesetNode } from '../typeset/tree.js';
import { escapeText, tag } from './markup.js';
import { toMathML } from './mathml.js';
import { styleOf, widthOf } from './style.js';
import { copiedAround, toText } from './text.js';

/*
 * Feeds and mail programs drop styles, so the markup has to read rightly without them: blanks are spaces
 * instead of hidden digits, and what is hidden is what the one-line form would show.
 */

const span = (style: string, markup: string): string => tag('span', { style }, markup);
const room = (width: string, space: string): string => span(`display:inline-block;width:${width}`, space);
const unseen = (text: string): string => text && span('font-size:0', escapeText(text));

const FIGURE_SPACE = '\u2007';
const PUNCTUATION_SPACE = '\u2008';
const SCRIPT = 'font-size:.72em;line-height:0';

/** Names in Arabic or Hebrew script make a quantity run from right to left; all others run left to right. */
const isRightToLeft = (text: string): boolean => /[\u0590-\u08ff]/.test(text);

function writeStack({ kind, children = [] }: TypesetNode): string {
  const rows = children.map((row, index) => {
    const rule = index && kind === 'fraction' ? 'border-top:1px solid' : '';
    return span(`display:inline-block;float:left;clear:left;${rule}`, write(row.children!));
  });
  return span('display:inline-block;vertical-align:middle;font-size:.72em;line-height:1.15', rows.join(''));
}

function writeNode(node: TypesetNode): string {
  const { kind, text = '', shown = text, size, children } = node;
  if (size) {
    return kind === 'group' ? span(`margin-left:${widthOf(size)}`, '') : room(widthOf(size), text);
  }
  switch (kind) {
    case 'sup':
    case 'sub': {
      const [open, close] = copiedAround(text, shown);
      return unseen(open) + tag(kind, { style: SCRIPT }, escapeText(shown)) + unseen(close);
    }
    case 'blank':
    case 'raised':
      return (
        unseen(text) + (/[0−]/.test(shown) ? room('1ch', FIGURE_SPACE) : room('.5ch', PUNCTUATION_SPACE))
      );
    case 'copy':
      return unseen(text);
    case 'break':
      return span('white-space:normal', escapeText(text));
    case 'fraction':
    case 'limits':
      return writeStack(node);
    case 'number':
      return tag('span', { class: kind, dir: 'ltr' }, write(children!));
    case 'unit':
      return tag('span', { class: kind }, write(children!));
    default:
      return escapeText(text);
  }
}

const write = (nodes: readonly TypesetNode[]): string => nodes.map(writeNode).join('');

/** Self-contained HTML that needs no script or style sheet; MathML if `alternative` asks for it. */
export function toHTML(result: TypesetResult): string {
  if (result.settings.alternative === 'mathematics') return toMathML(result);
  const attributes = {
    class: 'unit-text',
    dir: isRightToLeft(toText(result)) ? 'rtl' : 'ltr',
    translate: 'no',
    style: `white-space:nowrap;text-transform:none;font-variant-caps:normal;${styleOf(result.settings)}`,
  };
  return tag('span', attributes, write(result.tree));
}
