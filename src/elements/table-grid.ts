/** Names the columns that each cell covers, minding `colspan` and `rowspan`. */
export function columnsOf(table: HTMLTableElement): Map<Node, string> {
  const columns = new Map<Node, string>();
  let section: Node | null = null;
  let rowsTaken: number[] = [];
  for (const row of table.rows) {
    // A cell never spans past its section.
    rowsTaken = section === row.parentNode ? rowsTaken.map((count) => count - 1) : [];
    section = row.parentNode;
    let column = 0;
    for (const cell of row.cells) {
      while (rowsTaken[column]! > 0) column++;
      columns.set(cell, `${column} ${cell.colSpan}`);
      for (let span = cell.colSpan; span--;) rowsTaken[column++] = cell.rowSpan || Infinity;
    }
  }
  return columns;
}
