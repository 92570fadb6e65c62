import { buildMath } from '../../engine/output/math-tree.js';
import { styleOf } from '../../engine/output/style.js';
import { copyOf, toSpeech } from '../../engine/output/text.js';
import type { TypesetResult } from '../../engine/pipeline.js';
import { textOf, type TypesetNode } from '../../engine/typeset/tree.js';
import { create } from './create.js';
import { drawRow, piece } from './draw-row.js';

/** Every script that runs from right to left is within these ranges. */
const MAY_RUN_LEFTWARD = /[\u0590-\u08ff\ud802-\ufefc]/;

/** Every font has a real ² and ³. Other powers need markup, and then so do all beside them, to look alike. */
const raisesByMarkup = (nodes: readonly TypesetNode[]): boolean =>
  nodes.some(({ kind, text, children }) =>
    children ? raisesByMarkup(children) : kind === 'sup' && text !== '²' && text !== '³',
  );

function drawPart(node: TypesetNode, raises: boolean): HTMLElement {
  const row = drawRow([node], raises);
  return typeof row[0] === 'string' ? piece('text', ...row) : (row[0] as HTMLElement);
}

/** Selected MathML would copy without its powers, so unseen text beside it is copied instead. */
function drawMath(tree: readonly TypesetNode[]): Element {
  const row = buildMath<Element>(tree, (tag, attributes, content, text = '') =>
    create(tag, attributes, ...content, text),
  );
  return piece(
    'text',
    create('span', { inert: '' }, create('math', {}, ...row)),
    piece('copy', copyOf(tree)),
  );
}

/** The drawing of a result. Screen readers get its speech from generated content, and not the drawing itself. */
export function draw(result: TypesetResult): Element[] {
  const { tree, settings } = result;
  const raises = raisesByMarkup(tree);
  const row: Element[] = [];
  let speaker;
  if (settings.alternative === 'mathematics') row.push(drawMath(tree));
  else {
    for (const node of tree) {
      if (node.text === '') continue;
      const part = drawPart(node, raises);
      // Isolating a number slows layout, so it is done only where words could turn it round.
      if (node.kind === 'number' && MAY_RUN_LEFTWARD.test(textOf(tree))) part.dir = 'ltr';
      // The gap before the unit can carry the speech, which saves a node.
      if (node.kind === 'space') speaker ??= part;
      row.push(part);
    }
  }
  if (!speaker) row.push((speaker = piece('')));
  speaker.setAttribute('data-speech', toSpeech(result));
  if (!(settings.color ?? settings.font ?? settings.columns)) return row;
  const wrapper = piece('', ...row);
  wrapper.style.cssText = styleOf(settings);
  return [wrapper];
}
