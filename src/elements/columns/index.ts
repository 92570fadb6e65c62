import { AlignedTable } from './aligned-table.js';

const byTable = new WeakMap<HTMLTableElement, AlignedTable>();
const byHost = new WeakMap<Element, AlignedTable>();

/** The nearest table cell, through shadow hosts too. */
function cellAround(element: Element): Element | undefined {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('td, th') ?? (host && cellAround(host));
}

export function leaveColumn(host: Element): void {
  byHost.get(host)?.remove(host);
  byHost.delete(host);
}

/** Lines a freshly drawn quantity up with its column, if it is in one and has a number. */
export function joinColumn(host: Element, drawing: HTMLElement): void {
  leaveColumn(host);
  if (!host.isConnected) return;
  const cell = cellAround(host);
  const table = cell?.closest('table');
  const point = drawing.querySelector('.point');
  if (!cell || !table || !point) return;
  const aligned = byTable.get(table) ?? new AlignedTable(table);
  byTable.set(table, aligned);
  byHost.set(host, aligned);
  aligned.add({ host, cell, drawing, point });
}
