// The children of a found quantity are the finder's own, so each can be given a place in the drawing.
import { extras, type Slotted } from '../extra.js';

/** A browser that cannot assign slots by hand ignores this, and its roots have no `slotAssignment`. */
export const slotAssignmentOf = (host: Element): SlotAssignmentMode =>
  extras.ownText?.isFound(host) ? 'manual' : 'named';

const isManual = (root: ShadowRoot): boolean => root.slotAssignment === 'manual';

export const slotOwnText = (drawing: Element, host: Element): Slotted | undefined =>
  isManual(host.shadowRoot!) ? extras.ownText?.slotInto(drawing, host) : undefined;

/** The children that a slot can show. */
export const slottablesOf = (host: Element): (Element | Text)[] =>
  [...host.childNodes].filter((node): node is Element | Text => 'assignedSlot' in node);

/** Without `slotted`, there is at most one slot, which gets all. */
export function fillSlots(root: ShadowRoot, slotted?: Slotted): void {
  if (!isManual(root)) return;
  const all = slotted ?? [slottablesOf(root.host)];
  root.querySelectorAll('slot').forEach((slot, index) => slot.assign(...all[index]!));
}
