// What is scanned at one go. The cells of a row are read apart, but for an amount and the unit and name that follow it.
import type { Labels } from './labels.js';
import type { Piece, Stretch } from './pieces.js';

export interface Span {
  start: number;
  end: number;
}

export interface Passage<TreeNode> {
  text: string;
  pieces: (Piece<TreeNode> & Span)[];
  /** What says what it is about: headers, a `dt`, or the cell before it. */
  label?: string;
}

interface Cell<TreeNode> extends Stretch<TreeNode> {
  text: string;
}

const isAmount = (text = ''): boolean => /^\P{L}*\p{N}$/u.test(text);
const isName = (text: string): boolean => /^\P{N}*\p{L}\P{N}*$/u.test(text);

/** A lone capital is more often a grade or a size, and a phrase that starts with one is a name. */
const OPENS_WITH_UNIT = /^(?:[°\p{Ll}\p{Lo}]|\p{L}{2,}\.?$)/u;
const OPENS_WITH_FRACTION = /^(?:[¼-¾⅐-⅞]|\d[/⁄]\d)/;

/** An amount, its fraction, its unit and its name. */
const MOST_CELLS = 4;

/** How the cell at an index goes on from the text before it: as part of a quantity, as its context, or not at all. */
function jointBefore<TreeNode>(
  cells: Cell<TreeNode>[],
  index: number,
  before: string,
  labels: Labels<TreeNode>,
): 'edge' | 'context' | undefined {
  const { text, holder } = cells[index]!;
  if (!isAmount(before)) return /\p{N}.*\p{L}\.?$/u.test(before) && isName(text) ? 'context' : undefined;
  // In a table, the number before a size is a count.
  if (OPENS_WITH_FRACTION.test(text)) return labels.isInTable(holder) ? undefined : 'edge';
  const hasUnitAbove = /[([]/.test(labels.of(cells[index - 1]!.holder).join());
  const mayGoWithNext = !text.includes(' ') && isAmount(cells[index + 1]?.text);
  return OPENS_WITH_UNIT.test(text) && !hasUnitAbove && !mayGoWithNext ? 'edge' : undefined;
}

function append<TreeNode>(passage: Passage<TreeNode>, pieces: Piece<TreeNode>[]): void {
  for (const piece of pieces) {
    const start = passage.text.length;
    passage.text += piece.text;
    passage.pieces.push({ ...piece, start, end: passage.text.length });
  }
}

export function passagesIn<TreeNode>(
  row: Stretch<TreeNode>[],
  labels: Labels<TreeNode>,
): Passage<TreeNode>[] {
  const textOf = ({ pieces }: Stretch<TreeNode>): string =>
    pieces
      .map(({ text }) => text)
      .join('')
      .trim();
  const cells = row.map((stretch) => ({ ...stretch, text: textOf(stretch) })).filter(({ text }) => text);
  const passages: Passage<TreeNode>[] = [];
  let name: string | undefined;
  for (let index = 0; index < cells.length;) {
    const first = index;
    const { pieces, holder, text } = cells[index++]!;
    const label = [...new Set([...labels.of(holder), name ?? ''])].filter(Boolean).join('\n');
    const passage: Passage<TreeNode> = { text: '', pieces: [], label: label || undefined };
    append(passage, pieces);
    for (; index < Math.min(cells.length, first + MOST_CELLS); index++) {
      const kind = jointBefore(cells, index, passage.text.trim(), labels);
      // After a name and its value comes the next name.
      if (!kind || (kind === 'context' && name)) break;
      const next = cells[index]!.pieces;
      append(passage, [
        { ...next[0]!, mark: undefined, kind, text: passage.text.endsWith(' ') ? '' : ' ' },
        ...next,
      ]);
    }
    name = index === first + 1 && isName(text) ? text : undefined;
    passages.push(passage);
  }
  return passages;
}
