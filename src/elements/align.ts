import { columnsOf } from './table-grid.js';

/** A drawing in a table, with the mark that it lines up on. */
export interface Member {
  cell: Node;
  drawing: HTMLElement;
  point: Element;
}

interface Measured extends Member {
  before: number;
  after: number;
  shift: number;
}

const leftOf = (element: Element): number => element.getBoundingClientRect().left;

/**
 * Pads each drawing to the widest of its column on both sides of the mark, so that any text alignment lines
 * them up. All reads come before all writes.
 */
export function alignTable(table: HTMLTableElement, members: Iterable<Member>): void {
  // Rectangles are scaled by transforms, and margins are not.
  const scale = table.getBoundingClientRect().width / table.offsetWidth;
  if (!scale) return;
  const keys = columnsOf(table);
  const columns = new Map<string, Measured[]>();
  for (const member of members) {
    const key = keys.get(member.cell);
    const { left, right, width } = member.drawing.getBoundingClientRect();
    if (!key || !width) continue;
    // One quantity to a cell.
    keys.delete(member.cell);
    const mark = leftOf(member.point);
    if (!columns.has(key)) columns.set(key, []);
    columns.get(key)!.push({ ...member, before: mark - left, after: right - mark, shift: 0 });
  }

  const pad = (column: Measured[]): void => {
    const widest = (side: 'before' | 'after'): number =>
      column.reduce((most, cell) => Math.max(most, cell[side]), 0);
    const [mostBefore, mostAfter] = [widest('before'), widest('after')];
    for (const { drawing, before, after, shift } of column) {
      drawing.style.margin = `0 ${(mostAfter - after - shift) / scale}px 0 ${(mostBefore - before + shift) / scale}px`;
    }
  };
  columns.forEach(pad);

  // Cells that are aligned or padded unlike the rest of their column are still off.
  const uneven = [...columns.values()].filter((column) => {
    const marks = column.map(({ point }) => leftOf(point));
    const median = [...marks].sort((a, b) => a - b)[marks.length >> 1]!;
    column.forEach((cell, index) => (cell.shift = median - marks[index]!));
    return column.some(({ shift }) => Math.abs(shift) > 0.3);
  });
  uneven.forEach(pad);
}
