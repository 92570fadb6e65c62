// The children of a found quantity are the finder's own, so each can be given a place in the drawing.

/** The nodes for each slot of a drawing, in order. */
export type Slotted = (Element | Text)[][];

export interface OwnTextExtra {
  isFound(host: Element): boolean;
  /** Puts slots in the place of what is drawn as it was typed. Nothing where there is no such text. */
  slotInto(drawing: Element, host: Element): Slotted | undefined;
}

export const slotting: { ownText?: OwnTextExtra } = {};

/** A browser that cannot assign slots by hand ignores this, and its roots have no `slotAssignment`. */
export const slotAssignmentOf = (host: Element): SlotAssignmentMode =>
  slotting.ownText?.isFound(host) ? 'manual' : 'named';

const isManual = (root: ShadowRoot): boolean => root.slotAssignment === 'manual';

export const slotOwnText = (drawing: Element, host: Element): Slotted | undefined =>
  isManual(host.shadowRoot!) ? slotting.ownText?.slotInto(drawing, host) : undefined;

/** The children that a slot can show. */
export const slottablesOf = (host: Element): (Element | Text)[] =>
  [...host.childNodes].filter((node): node is Element | Text => 'assignedSlot' in node);

/** Without `slotted`, there is at most one slot, which gets all. */
export function fillSlots(root: ShadowRoot, slotted?: Slotted): void {
  if (!isManual(root)) return;
  const all = slotted ?? [slottablesOf(root.host)];
  root.querySelectorAll('slot').forEach((slot, index) => slot.assign(...all[index]!));
}
