/** A quantity in a table. */
export interface Member {
  host: Element;
  cell: Element;
  drawing: HTMLElement;
  /** The mark that it lines up on. */
  point: Element;
}

/** A member with its sizes on the screen, in pixels. */
interface Measured {
  member: Member;
  beforePoint: number;
  afterPoint: number;
  em: number;
}

/** Pixels by which a point may be off. */
const TOLERANCE = 0.3;

const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

const precedes = (node: Node, other: Node): boolean =>
  node.compareDocumentPosition(other) === Node.DOCUMENT_POSITION_FOLLOWING;

/** Only the first quantity of a cell lines up. */
function firstOfEachCell(members: Iterable<Member>): Iterable<Member> {
  const firsts = new Map<Element, Member>();
  for (const member of members) {
    const first = firsts.get(member.cell);
    if (!first || !precedes(first.host, member.host)) firsts.set(member.cell, member);
  }
  return firsts.values();
}

/** Cells with the same edges are a column, whatever `colspan` and `rowspan` did to get them there. */
function measureColumns(table: HTMLTableElement, members: Iterable<Member>): Measured[][] {
  // Rectangles are scaled by transforms, and font sizes are not.
  const scale = boxOf(table).width / table.offsetWidth;
  const columns: Record<string, Measured[]> = {};
  for (const member of members) {
    const { left, right } = boxOf(member.drawing);
    const isHidden = right <= left;
    if (isHidden) continue;
    const point = boxOf(member.point).left;
    const em = parseFloat(getComputedStyle(member.drawing).fontSize) * scale;
    const { x, width } = boxOf(member.cell);
    const column = (columns[`${x} ${width}`] ??= []);
    column.push({ member, beforePoint: point - left, afterPoint: right - point, em });
  }
  return Object.values(columns);
}

/** Pads each drawing to the widest of its column on both sides of the point, and moves it by its shift. */
function pad(column: Measured[], shifts: number[] = []): void {
  const mostBefore = column.reduce((most, { beforePoint }) => Math.max(most, beforePoint), 0);
  const mostAfter = column.reduce((most, { afterPoint }) => Math.max(most, afterPoint), 0);
  column.forEach(({ member, beforePoint, afterPoint, em }, index) => {
    const shift = shifts[index] ?? 0;
    const left = mostBefore - beforePoint + shift;
    const right = mostAfter - afterPoint - shift;
    // In em, so that the column holds where only the font's size changes, as in print.
    member.drawing.style.margin = `0 ${right / em}em 0 ${left / em}em`;
  });
}

/** How far each point is from that of most others. */
function shiftsOf(column: Measured[]): number[] {
  const points = column.map(({ member }) => boxOf(member.point).left);
  const median = [...points].sort((a, b) => a - b)[Math.floor(points.length / 2)] ?? 0;
  return points.map((point) => median - point);
}

/** Lines up the columns of a table, however their text is aligned. Layout is read twice in all. */
export function alignTable(table: HTMLTableElement, members: Iterable<Member>): void {
  const columns = measureColumns(table, firstOfEachCell(members));
  for (const column of columns) pad(column);

  // Cells that are aligned or padded unlike the rest of their column are still off.
  const corrections = columns.map((column) => ({ column, shifts: shiftsOf(column) }));
  for (const { column, shifts } of corrections) {
    if (shifts.some((shift) => Math.abs(shift) > TOLERANCE)) pad(column, shifts);
  }
}
