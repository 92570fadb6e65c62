/** A drawing in a table, with its host, its cell and the mark that it lines up on. */
export type Member = [host: Element, cell: Element, drawing: HTMLElement, point: Element];

type Measured = [drawing: HTMLElement, point: Element, before: number, after: number, em: number];

const DOCUMENT_POSITION_FOLLOWING = 4;

const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

/** Pads each drawing to the widest of its column on both sides of the mark, and moves it by its shift. */
function pad(column: Measured[], shifts?: number[]): void {
  const [mostBefore, mostAfter] = ([2, 3] as const).map((side) =>
    column.reduce((most, measured) => Math.max(most, measured[side]), 0),
  );
  column.forEach(([drawing, , before, after, em], index) => {
    const shift = shifts?.[index] ?? 0;
    // In em, so that the column holds where only the font's size changes, as in print.
    drawing.style.margin = `0 ${(mostAfter! - after - shift) / em}em 0 ${(mostBefore! - before + shift) / em}em`;
  });
}

/** Lines up the columns of a table, however their text is aligned. Layout is read twice in all. */
export function alignTable(table: HTMLTableElement, members: Iterable<Member>): void {
  // Rectangles are scaled by transforms, and font sizes are not.
  const scale = boxOf(table).width / table.offsetWidth;

  // Only the first quantity of a cell lines up.
  const firsts = new Map<Node, Member>();
  for (const member of members) {
    const [host, cell] = member;
    if (firsts.get(cell)?.[0].compareDocumentPosition(host) !== DOCUMENT_POSITION_FOLLOWING)
      firsts.set(cell, member);
  }

  // Cells with the same edges are a column, whatever `colspan` and `rowspan` did to get them there.
  const columns: Record<string, Measured[]> = {};
  for (const [, cell, drawing, point] of firsts.values()) {
    const { left, right } = boxOf(drawing);
    const mark = boxOf(point).left;
    const em = parseFloat(getComputedStyle(drawing).fontSize) * scale;
    const { x, width } = boxOf(cell);
    if (right > left) (columns[`${x} ${width}`] ??= []).push([drawing, point, mark - left, right - mark, em]);
  }
  const all = Object.values(columns);
  for (const column of all) pad(column);

  // Cells that are aligned or padded unlike the rest of their column are still off.
  const marksByColumn = all.map((column) => column.map(([, point]) => boxOf(point).left));
  marksByColumn.forEach((marks, index) => {
    const median = [...marks].sort((a, b) => a - b)[marks.length >> 1]!;
    const shifts = marks.map((mark) => median - mark);
    if (shifts.some((shift) => Math.abs(shift) > 0.3)) pad(all[index]!, shifts);
  });
}
