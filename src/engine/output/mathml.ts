import type { TypesetResult } from '../pipeline.js';
import { escapeText, tag } from './markup.js';
import { buildMath } from './math-tree.js';
import { styleOf } from './style.js';
import { toText } from './text.js';

/** A `<math>` element. */
export function toMathML(result: TypesetResult): string {
  const attributes = {
    xmlns: 'http://www.w3.org/1998/Math/MathML',
    alttext: toText(result),
    style: styleOf(result.settings),
  };
  // Outside a shadow tree a part means nothing, so it becomes a class.
  const row = buildMath<string>(result.tree, (name, { part = '', ...own }, content, text = '') =>
    tag(name, { class: part, ...own }, content.join('') + escapeText(text)),
  );
  return tag('math', attributes, row.join(''));
}
