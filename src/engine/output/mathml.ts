import type { TypesetResult } from '../pipeline.js';
import { escapeText, tag } from './markup.js';
import { toMathTree, type MathElement } from './math-tree.js';
import { styleOf } from './style.js';
import { toText } from './text.js';

const write = (content: MathElement['content']): string =>
  typeof content === 'string'
    ? escapeText(content)
    : content.map((element) => tag(element.tag, element.attributes, write(element.content))).join('');

/** A `<math>` element. */
export function toMathML(result: TypesetResult): string {
  const attributes = {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    alttext: toText(result),
    style: styleOf(result.settings),
  };
  return tag('math', attributes, write(toMathTree(result.tree)));
}
