import { alignTable, type Member } from './align.js';
import { parentOf } from './scope.js';

interface AlignedTable {
  members: Map<Element, Member>;
  /** Aligns the table again, once for all that changes in a task. */
  schedule: () => void;
  stop: () => void;
}

const tables = new WeakMap<Element, AlignedTable>();
const memberships = new WeakMap<Element, AlignedTable>();

function follow(table: HTMLTableElement): AlignedTable {
  const members = new Map<Element, Member>();
  let isScheduled = false;
  let alignedSize = '';
  const sizeOf = (): string => `${table.offsetWidth} ${table.offsetHeight}`;
  const schedule = (): void => {
    if (isScheduled) return;
    isScheduled = true;
    // The parser adds rows in many small steps.
    (document.readyState === 'loading' ? requestAnimationFrame : queueMicrotask)(() => {
      isScheduled = false;
      alignTable(table, members.values());
      alignedSize = sizeOf();
    });
  };
  // Aligning resizes the table, which a ResizeObserver must not do in its own callback.
  const resizes = new ResizeObserver(() => sizeOf() !== alignedSize && requestAnimationFrame(schedule));
  const mutations = new MutationObserver(schedule);
  resizes.observe(table);
  mutations.observe(table, { childList: true, attributes: true, subtree: true });
  document.fonts.addEventListener('loadingdone', schedule);
  const stop = (): void => {
    resizes.disconnect();
    mutations.disconnect();
    document.fonts.removeEventListener('loadingdone', schedule);
    tables.delete(table);
  };
  tables.set(table, { members, schedule, stop });
  return tables.get(table)!;
}

export function leaveColumn(host: Element): void {
  const aligned = memberships.get(host);
  if (!aligned) return;
  memberships.delete(host);
  aligned.members.delete(host);
  if (aligned.members.size) aligned.schedule();
  else aligned.stop();
}

/** Lines a freshly drawn quantity up with its column, if it is in one and has a number. */
export function joinColumn(host: Element): void {
  leaveColumn(host);
  let cell = parentOf(host);
  while (cell && !(cell instanceof HTMLTableCellElement)) cell = parentOf(cell);
  const table = cell?.closest('table');
  const drawing = host.shadowRoot!.lastChild as HTMLElement;
  const point = drawing.querySelector('.point');
  if (!cell || !table || !point || !host.isConnected) return;
  const aligned = tables.get(table) ?? follow(table);
  aligned.members.set(host, { cell, drawing, point });
  memberships.set(host, aligned);
  aligned.schedule();
}
