import type { TypesetNode } from '../typeset/tree.js';
import { widthOf } from './style.js';

/** A MathML element, for a string or for the DOM. */
export interface MathElement {
  tag: string;
  attributes: Record<string, string>;
  content: string | MathElement[];
}

const element = (tag: string, content: MathElement['content'], attributes = {}): MathElement => ({
  tag,
  attributes,
  content,
});

// The tree holds every gap, so operators must not add their own.
const operator = (text: string): MathElement =>
  element('mo', text, { lspace: '0', rspace: '0', stretchy: 'false' });

function toElement({ kind, text = '', shown = text, size, children = [] }: TypesetNode): MathElement {
  if (size) return element('mspace', '', { width: widthOf(size), class: kind });
  switch (kind) {
    case 'digits':
      return element('mn', shown);
    case 'sup':
      return element(
        'mrow',
        shown
          .split(/([−+/])/)
          .flatMap((piece, index) => (index % 2 ? operator(piece) : piece ? element('mn', piece) : [])),
      );
    case 'symbol':
    case 'sub':
    case 'operator':
      return /[\p{L}\d]/u.test(shown) ? element('mi', shown, { mathvariant: 'normal' }) : operator(shown);
    case 'blank':
      return element('mphantom', [element('mn', shown)]);
    case 'raised-blank':
      return element('mphantom', [element('msup', [element('mrow', []), operator(shown)])]);
    case 'point':
      return element('mspace', '', { class: kind });
    case 'words':
    case 'break':
      // MathML drops ordinary spaces at the ends of a token.
      return element('mtext', shown.replace(/^ | $/g, '\xa0'));
    case 'fraction':
      return element('mfrac', toMathTree(children.slice(0, 2)));
    case 'limits':
      return element('msubsup', [element('mrow', []), ...toMathTree(children.slice(0, 2)).reverse()]);
    default:
      return element('mrow', toMathTree(children), kind === 'row' ? {} : { class: kind });
  }
}

export function toMathTree(nodes: readonly TypesetNode[]): MathElement[] {
  const row: MathElement[] = [];
  for (const node of nodes) {
    if (node.kind === 'words' && !node.text) continue;
    const next = toElement(node);
    const last = row.at(-1);
    if (node.kind === 'sup' || node.kind === 'sub') {
      row.push(element('m' + node.kind, [row.pop() ?? element('mrow', []), next]));
    } else if (next.tag === 'mn' && last?.tag === 'mn') last.content = (last.content as string) + node.text!;
    else row.push(next);
  }
  return row;
}
