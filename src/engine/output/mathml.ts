import type { TypesetResult } from '../typeset/result.js';
import { leaf, type NodeKind, type TypesetNode } from '../typeset/tree.js';
import { classesOf, LOOKS, spaceFor, styleOf, widthBy } from './looks.js';
import { escapeText, tag } from './markup.js';
import { mathOf, type MathNode } from './math-tree.js';
import { toText } from './text.js';

const THIN_SPACE = '\u2009';

type Rewrite = (node: TypesetNode) => TypesetNode | TypesetNode[];

/** Rewrites each node after its children. */
const rewrite = (nodes: readonly TypesetNode[], change: Rewrite): TypesetNode[] =>
  nodes.flatMap((node) => change({ ...node, children: node.children && rewrite(node.children, change) }));

/** A gap between groups would split a number in two for whatever reads the MathML. */
const keepNumberWhole: Rewrite = (node) => (node.kind === 'group' ? leaf('digits', THIN_SPACE) : node);

/** Says in unseen text what only the layout says, and takes out the text that only the layout hides. */
const spellOut: Rewrite = (node) => {
  const { kind, text = '', shown = '', marks = { open: '^', close: '' }, children = [] } = node;
  switch (kind) {
    case 'sup':
    case 'sub':
      return { ...node, children: [leaf('copy', marks.open), ...children, leaf('copy', marks.close)] };
    case 'root':
      return [leaf('copy', '√'), node];
    case 'blank':
    case 'raised':
      return [leaf('copy', text), { ...node, shown: spaceFor(shown) }];
    case 'space':
    case 'separator':
    case 'gap':
      return [node, leaf('copy', text)];
    case 'limits':
      // MathML has the lower one first, so the solidus of the upper would come last.
      return { ...node, children: rewrite(children, (inner) => (inner.text === '/' ? [] : inner)) };
    default:
      return node;
  }
};

function write(node: MathNode): string {
  const { content, attributes } = node;
  const markup = typeof content === 'string' ? escapeText(content) : content.map(write).join('');
  const style = node.tag === 'mspace' ? widthBy('width', node) : (attributes?.style ?? '');
  return tag(node.tag, { class: classesOf(node), ...attributes, style }, markup);
}

function writeMath(result: TypesetResult, tree: readonly TypesetNode[], omitted: NodeKind[]): string {
  const attributes = {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    alttext: toText(result),
    style: `${LOOKS.quantity};${LOOKS.math};unicode-bidi:isolate;${styleOf(result.settings)}`,
  };
  return tag('math', attributes, mathOf(rewrite(tree, keepNumberWhole), omitted).map(write).join(''));
}

/** A `<math>` element. */
export const toMathML = (result: TypesetResult): string => writeMath(result, result.tree, ['copy', 'stop']);

/** The same for `toHTML`, whose bare text must be the quantity too. */
export const toMathInHTML = (result: TypesetResult): string =>
  writeMath(result, rewrite(result.tree, spellOut), ['stop']);
