export const isBeingParsed = ({ ownerDocument }: Element): boolean => ownerDocument.readyState === 'loading';

/** Waits a task longer than the event, so that the last elements have drawn. */
export function afterParsing({ ownerDocument }: Element, act: () => void): void {
  ownerDocument.addEventListener('DOMContentLoaded', () => setTimeout(act), { once: true });
}
