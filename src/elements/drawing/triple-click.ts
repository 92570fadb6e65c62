// Chromium ends a triple click at the first inert element, so content that has no size steps aside for one.

function blockAround(start: Element): Element {
  const isInline = /^(inline|contents)$/.test(getComputedStyle(start).display);
  return isInline && start.parentElement ? blockAround(start.parentElement) : start;
}

function onMouseDown(this: Document, { detail, target }: MouseEvent): void {
  if (detail < 3) return;
  const inBlock = [...blockAround(target as Element).querySelectorAll('*')];
  const slots = inBlock.flatMap(({ shadowRoot }) => shadowRoot?.querySelector('.source[inert]') ?? []);
  const setAside = (isAside: boolean): void =>
    slots.forEach((slot) => slot.toggleAttribute('hidden', isAside));
  setAside(true);
  this.addEventListener('mouseup', () => setAside(false), { capture: true, once: true });
}

export const allowTripleClicks = (owner: Document): void =>
  owner.addEventListener('mousedown', onMouseDown, true);
