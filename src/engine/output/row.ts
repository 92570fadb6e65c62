import type { NodeKind, StopName, TypesetNode } from '../typeset/tree.js';

/** A stretch of a quantity that has a look of its own. */
export interface Box {
  /** That of its node, `unseen` for text that is there only to be copied, or `superior` for a ² or ³. */
  kind: NodeKind | 'unseen' | 'superior';
  content: Piece[];
  /** A gap's width, in eighteenths of an em. */
  size?: number;
  /** What a blank makes room for. */
  shown?: string;
  stop?: StopName;
}

export type Piece = Box | string;

/** Neighbouring runs of text become one, since nodes are what a quantity costs a browser. */
function addText(row: Piece[], text: string): void {
  const last = row.at(-1);
  if (typeof last === 'string') row[row.length - 1] = last + text;
  else if (text) row.push(text);
}

function addUnseen(row: Piece[], text: string): void {
  if (text) row.push({ kind: 'unseen', content: [text] });
}

function addNode(row: Piece[], node: TypesetNode): void {
  const { kind, text = '', shown, size, marks, stop, children = [] } = node;
  switch (kind) {
    case 'digits':
    case 'symbol':
    case 'operator':
    case 'implied':
    case 'words':
      return addText(row, text);
    case 'brackets':
    case 'root':
    case 'vulgar':
      return children.forEach((child) => addNode(row, child));
    case 'sup':
    case 'sub':
      if (!marks) return void row.push({ kind: 'superior', content: [text] });
      addUnseen(row, marks.open);
      row.push({ kind, content: rowOf(children) });
      return addUnseen(row, marks.close);
    case 'blank':
    case 'raised':
      addUnseen(row, text);
      row.push({ kind, shown, content: [] });
      break;
    case 'group':
      // With no space in it, a grouped number is copied and found in one piece.
      row.push({ kind, size, content: [] });
      break;
    case 'stop':
      row.push({ kind, stop, content: [] });
      break;
    default:
      row.push({ kind, size, content: text ? [text] : rowOf(children) });
  }
}

/** Nodes as runs of text and the boxes around them: what the elements draw, and what `toHTML` writes. */
export function rowOf(nodes: readonly TypesetNode[]): Piece[] {
  const row: Piece[] = [];
  for (const node of nodes) addNode(row, node);
  return row;
}
