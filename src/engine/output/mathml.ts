import type { TypesetResult } from '../pipeline.js';
import { leaf, type TypesetNode } from '../typeset/tree.js';
import { classesOf, styleOf } from './looks.js';
import { escapeText, tag } from './markup.js';
import { mathOf, type MathNode } from './math-tree.js';
import { toText } from './text.js';

const THIN_SPACE = '\u2009';

/** A gap between groups, or a column's point, would split a number in two for whatever reads the MathML. */
const withWholeNumbers = (nodes: readonly TypesetNode[]): TypesetNode[] =>
  nodes
    .filter(({ kind }) => kind !== 'point')
    .map((node) => {
      if (node.kind === 'group') return leaf('digits', THIN_SPACE);
      return node.children ? { ...node, children: withWholeNumbers(node.children) } : node;
    });

function write(node: MathNode): string {
  const { content } = node;
  const markup = typeof content === 'string' ? escapeText(content) : content.map(write).join('');
  return tag(node.tag, { class: classesOf(node), ...node.attributes }, markup);
}

/** A `<math>` element. */
export function toMathML(result: TypesetResult): string {
  const attributes = {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    alttext: toText(result),
    style: styleOf(result.settings),
  };
  return tag('math', attributes, mathOf(withWholeNumbers(result.tree)).map(write).join(''));
}
