import type { TypesetResult } from '../typeset/result.js';
import { mayRunLeftward } from './direction.js';
import { FIGURE_SPACE, LOOKS, spaceFor, styleOf, widthBy } from './looks.js';
import { escapeText, tag } from './markup.js';
import { toMathInHTML } from './mathml.js';
import { rowOf, type Box, type Piece } from './row.js';
import { hasTabularDigits } from './tabular.js';
import { toText } from './text.js';

/*
 * Feeds, mail programs and search indexes drop styles or tags, so the text alone has to be the quantity. Blanks
 * are spaces instead of hidden digits, and what is hidden is what the one-line form would show. A power is no
 * <sup>, which would stay raised after its caret had come to light.
 */

const span = (style: string, markup: string): string => tag('span', { style }, markup);

/** What holds for all the numbers of a quantity. */
interface Numbers {
  /** `ltr` keeps each running left to right among words that do not. */
  dir: string;
  style: string;
}

function writeBlank({ kind, shown = '' }: Box): string {
  const space = spaceFor(shown);
  // The font may lack these spaces.
  const room = span(
    space === FIGURE_SPACE ? 'display:inline-block;width:1ch;line-height:0' : 'line-height:0',
    space,
  );
  return kind === 'raised' ? span(LOOKS.sup, room) : room;
}

/** The rows wrap, since as blocks they would put line breaks in the text. */
function writeStack(kind: 'fraction' | 'limits', rows: Piece[], numbers: Numbers): string {
  const written = rows.map((row, index) => {
    const rule = kind === 'fraction' && index > 0 ? LOOKS.rule : '';
    return span(`display:inline-block;width:100%;white-space:nowrap;${rule}`, write([row], numbers));
  });
  return span(`${LOOKS[kind]};white-space:normal;width:min-content`, written.join(''));
}

function writeBox(box: Box, numbers: Numbers): string {
  const { kind, content } = box;
  if (kind === 'fraction' || kind === 'limits') return writeStack(kind, content, numbers);
  const markup = write(content, numbers);
  switch (kind) {
    case 'number':
      return tag('span', { class: kind, ...numbers }, markup);
    case 'unit':
    case 'result':
      return tag('span', { class: kind }, markup);
    case 'space':
    case 'separator':
    case 'gap':
      return span(`${LOOKS.gap};${widthBy('word-spacing', box)}`, markup);
    case 'group':
      return span(widthBy('padding-left', box), '');
    case 'blank':
    case 'raised':
      return writeBlank(box);
    case 'copy':
    case 'unseen':
      return markup && span(LOOKS.unseen, markup);
    case 'sup':
    case 'superior':
    case 'sub':
    case 'numerator':
    case 'slash':
    case 'denominator':
    case 'break':
      return span(LOOKS[kind], markup);
    default:
      return markup;
  }
}

const write = (row: Piece[], numbers: Numbers): string =>
  row.map((piece) => (typeof piece === 'string' ? escapeText(piece) : writeBox(piece, numbers))).join('');

/** Self-contained HTML that needs no script or style sheet; MathML if `alternative` asks for it. */
export function toHTML(result: TypesetResult): string {
  const { tree, settings, lang } = result;
  if (settings.alternative === 'mathematics') return toMathInHTML(result);
  const isolates = mayRunLeftward(toText(result));
  const attributes = {
    class: 'unit-text',
    lang: settings.language ? lang : '',
    dir: isolates ? 'auto' : 'ltr',
    translate: 'no',
    title: result.tooltip ?? '',
    style: `${LOOKS.quantity};${styleOf(settings)}`,
  };
  const numbers = { dir: isolates ? 'ltr' : '', style: hasTabularDigits(result) ? LOOKS.tabular : '' };
  return tag('span', attributes, write(rowOf(tree), numbers));
}
