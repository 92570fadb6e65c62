import { alignTable, type Member } from './align.js';

/** Adds a host to one table's columns or, with no member, takes it out. */
type Enrol = (host: Element, member?: Member) => void;

/** By table, and by each host that is in one. */
const enrolments = new WeakMap<Element, Enrol>();

/** Keeps a table aligned for as long as it has members. */
function follow(table: HTMLTableElement): Enrol {
  const { fonts } = document;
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
      // WebKit fires no `loadingdone`.
      if (fonts.status === 'loading') void fonts.ready.then(() => requestAnimationFrame(schedule));
    });
  };
  // Aligning resizes the table, which a ResizeObserver must not do in its own callback.
  const resizes = new ResizeObserver(() => sizeOf() !== alignedSize && requestAnimationFrame(schedule));
  const mutations = new MutationObserver(schedule);
  resizes.observe(table);
  mutations.observe(table, { childList: true, attributes: true, subtree: true });
  fonts.addEventListener('loadingdone', schedule);

  return (host, member) => {
    if (member) members.set(host, member);
    else members.delete(host);
    if (members.size) return schedule();
    resizes.disconnect();
    mutations.disconnect();
    fonts.removeEventListener('loadingdone', schedule);
    enrolments.delete(table);
  };
}

/** The nearest table cell, through shadow hosts too. */
function cellAround(element: Element): Element | undefined {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('td, th') ?? (host && cellAround(host));
}

export function leaveColumn(host: Element): void {
  enrolments.get(host)?.(host);
  enrolments.delete(host);
}

/** Lines a freshly drawn quantity up with its column, if it is in one and has a number. */
export function joinColumn(host: Element, drawing: HTMLElement): void {
  leaveColumn(host);
  const cell = cellAround(host);
  const table = cell?.closest('table');
  const point = drawing.querySelector('.point');
  if (!table || !point || !host.isConnected) return;
  const enrol = enrolments.get(table) ?? follow(table);
  enrolments.set(table, enrol).set(host, enrol);
  enrol(host, [host, cell!, drawing, point]);
}
