import { memoize } from '../engine/memoize.js';
import { buildMath } from '../engine/output/math-tree.js';
import { gapClasses, styleOf } from '../engine/output/style.js';
import { copyOf, toSpeech } from '../engine/output/text.js';
import type { TypesetResult } from '../engine/pipeline.js';
import type { TypesetNode } from '../engine/typeset/tree.js';
import { create } from './create.js';

const UNHEARD = { 'aria-hidden': 'true', translate: 'no' };

// Cloning is quicker than setting attributes, and the clones share them.
const prototypeOf = memoize((name) =>
  create(
    /^su/.test(name) ? name : 'span',
    /^(?:number|unit)/.test(name)
      ? { part: name, ...UNHEARD }
      : { class: name, ...(/text|break/.test(name) && UNHEARD) },
  ),
);

function piece(name: string, content: (Node | string)[]): HTMLElement {
  const element = prototypeOf(name).cloneNode() as HTMLElement;
  element.append(...content);
  return element;
}

/** Every font has a real ² and ³. Other powers need markup, and then so do all beside them, to look alike. */
const raisesByMarkup = (nodes: readonly TypesetNode[]): boolean =>
  nodes.some(({ kind, text, children }) =>
    children ? raisesByMarkup(children) : kind === 'sup' && text !== '²' && text !== '³',
  );

/** Neighbouring runs of text share one node, since nodes are what a quantity costs. */
function drawRow(nodes: readonly TypesetNode[], raises: boolean): (Element | string)[] {
  const row: (Element | string)[] = [];
  let run = '';
  const add = (name: string, ...content: (Element | string)[]): HTMLElement => {
    if (run) row.push(run);
    run = '';
    const element = piece(name, content);
    row.push(element);
    return element;
  };
  for (const { kind, text = '', shown, size, children } of nodes) {
    if (size) add(gapClasses(kind, size), kind === 'group' ? '' : text);
    else if (children) add(kind, ...drawRow(children, raises));
    else if (/break|point|copy/.test(kind)) add(kind, text);
    else if (!shown || (kind === 'sup' && !raises)) run += text;
    else if (/^su/.test(kind)) {
      // Copied as text, 10<sup>3</sup> would become 103.
      const [open, close] = text.includes(shown) ? text.split(shown) : [/\d/.test(shown) ? '^' : ''];
      add('unseen', open!);
      add(kind, shown);
      if (close) add('unseen', close);
    } else add(kind, piece('unseen', [text])).dataset.shown = shown;
  }
  if (run) row.push(run);
  return row;
}

/** Selected MathML would copy without its powers, so unseen text beside it is copied instead. */
function drawMath(tree: readonly TypesetNode[]): Element {
  const row = buildMath<Element>(tree, (tag, attributes, content, text = '') =>
    create(tag, attributes, ...content, text),
  );
  return piece('text', [
    create('span', { inert: '' }, create('math', {}, ...row)),
    piece('copy', [copyOf(tree)]),
  ]);
}

/** The drawing of a result. Screen readers get its speech from generated content, and not the drawing itself. */
export function draw(result: TypesetResult): Element[] {
  const { tree, settings } = result;
  const row =
    settings.alternative === 'mathematics'
      ? [drawMath(tree)]
      : drawRow(tree, raisesByMarkup(tree)).map((item) =>
          typeof item === 'string' ? piece('text', [item]) : item,
        );
  // The gap before the unit can carry the speech, which saves a node.
  let speaker = row.find(({ className }) => className.includes('space'));
  if (!speaker) row.push((speaker = piece('', [])));
  speaker.setAttribute('data-speech', toSpeech(result));
  if (!(settings.color ?? settings.font ?? settings.columns)) return row;
  const wrapper = piece('', row);
  wrapper.style.cssText = styleOf(settings);
  return [wrapper];
}
