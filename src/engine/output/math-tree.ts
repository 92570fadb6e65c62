import { leaf, stack, type NodeKind, type StopName, type TypesetNode } from '../typeset/tree.js';
import { LOOKS, widthOf } from './looks.js';

/** One MathML element, to be written as markup or made in a document. */
export interface MathNode {
  tag: string;
  attributes?: Record<string, string>;
  content: MathNode[] | string;
  /** The kind of the node that it stands for, by which styles find it. */
  kind?: NodeKind;
  /** A gap's width, in eighteenths of an em. */
  size?: number;
  stop?: StopName;
}

const UPRIGHT = { mathvariant: 'normal' };

/** The tree holds every gap, so operators add none of their own. */
const TIGHT = { lspace: '0', rspace: '0', stretchy: 'false' };

/** Attributes, so that it stays unseen where styles are stripped. */
const UNSEEN = { mathsize: '0', 'aria-hidden': 'true', style: LOOKS.unseen };

/** What a power or a qualifier can belong to. A raised sign follows none of these. */
const BASES = ['mn', 'mi', 'mrow', 'msub', 'msup', 'msqrt'];

const element = (tag: string, ...content: MathNode[]): MathNode => ({ tag, content });

/** MathML drops ordinary spaces at the ends of a token. */
const token = (tag: string, text: string, attributes?: MathNode['attributes']): MathNode => ({
  tag,
  attributes,
  content: text.replace(/^ | $/g, '\xa0'),
});

function asOne(row: MathNode[]): MathNode {
  const [first] = row;
  return first && row.length === 1 ? first : { tag: 'mrow', content: row };
}

/** A number with its marks is one token. */
function addDigits(row: MathNode[], digits: string): void {
  const last = row.at(-1);
  if (last?.tag === 'mn' && typeof last.content === 'string') last.content += digits;
  else row.push(token('mn', digits));
}

function addScript(row: MathNode[], tag: 'msup' | 'msub', script: MathNode[]): void {
  const last = row.at(-1);
  // A power stands over a qualifier.
  if (tag === 'msup' && last?.tag === 'msub') {
    row[row.length - 1] = element('msubsup', ...(last.content as MathNode[]), asOne(script));
    return;
  }
  const hasBase = BASES.includes(last?.tag ?? '');
  row.push(element(tag, asOne(hasBase ? row.splice(-1) : []), asOne(script)));
}

/** The MathML for a node that does not depend on the one before. */
function elementOf(node: TypesetNode, inner: MathNode[]): MathNode | undefined {
  const { kind, text = '', shown = '', size = 0, stop } = node;
  switch (kind) {
    case 'symbol':
      return token('mi', text, UPRIGHT);
    case 'operator':
      return token('mo', text, TIGHT);
    case 'implied':
      return { ...token('mo', shown), kind };
    case 'copy':
      return text ? token('mtext', text, UNSEEN) : undefined;
    case 'words':
    case 'break':
      return text ? token('mtext', text) : undefined;
    case 'space':
    case 'separator':
    case 'group':
    case 'gap':
    case 'stop':
      return { tag: 'mspace', attributes: { width: widthOf(size) }, content: [], kind, size, stop };
    case 'blank':
      return element('mphantom', token('mn', shown));
    case 'raised':
      return element('mphantom', element('msup', element('mrow'), token('mn', shown)));
    case 'fraction':
      return element('mfrac', ...inner);
    case 'root':
      return element('msqrt', ...inner.slice(1));
    case 'limits':
      return element('msubsup', element('mrow'), ...inner.reverse());
    case 'number':
    case 'unit':
    case 'result':
      return { tag: 'mrow', content: inner, kind };
    case 'brackets':
    case 'row':
      return { tag: 'mrow', content: inner };
    default:
      return undefined;
  }
}

/** Mathematics stacks its fractions. */
function stackVulgar(node: TypesetNode): TypesetNode {
  if (node.kind !== 'vulgar') return node;
  const [over, slash, under] = node.children!.map(({ text = '' }) => leaf('digits', text));
  return stack('fraction', [over!], [under!], [slash!, under!]);
}

/** A gap goes before an invisible operator, since after one Firefox widens it. */
function addElement(row: MathNode[], added?: MathNode): void {
  if (added?.tag === 'mspace' && row.at(-1)?.kind === 'implied') row.splice(-1, 0, added);
  else if (added) row.push(added);
}

/** The MathML for a row of nodes, without those of the `omitted` kinds. */
export function mathOf(nodes: readonly TypesetNode[], omitted: readonly NodeKind[]): MathNode[] {
  const row: MathNode[] = [];
  for (const node of nodes.map(stackVulgar)) {
    const { kind, text = '', children = [] } = node;
    if (omitted.includes(kind)) continue;
    const inner = mathOf(children, omitted);
    if (kind === 'digits') addDigits(row, text);
    else if (kind === 'sup' || kind === 'sub') addScript(row, `m${kind}`, inner);
    else addElement(row, elementOf(node, inner));
  }
  return row;
}
