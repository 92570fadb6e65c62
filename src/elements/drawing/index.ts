import type { ReactiveElement } from 'lit';
import type { TypesetResult } from '../../engine/core.js';
import { copyOf } from '../../engine/internal.js';
import { joinColumn, leaveColumn } from '../columns/index.js';
import { copyAs } from './clipboard.js';
import { keepContent } from './content.js';
import { create } from './create.js';
import { draw } from './draw.js';
import { placedAt } from './placing.js';
import { replaceChanged } from './replace.js';
import { adoptStyles } from './sheets.js';
import { fillSlots, slotOwnText } from './slots.js';

export { slotAssignmentOf } from './slots.js';
export { styles } from './styles.js';
export { create, leaveColumn };

/** Makes these the children of the host's shadow root, with the styles of its class, in whichever document it is. */
export function showIn(host: ReactiveElement, children: Element[]): ShadowRoot {
  const root = host.shadowRoot!;
  const style = adoptStyles(root, (host.constructor as typeof ReactiveElement).elementStyles);
  replaceChanged(root, style ? [...children, style] : children);
  return root;
}

/**
 * Draws a result in the host's shadow root, with the styles of its class, and lines it up with its column.
 * It must be called again when the host has moved. `showsContent` shows the host's children after the quantity.
 */
export function drawInto(
  host: ReactiveElement,
  result: TypesetResult,
  value: string,
  showsContent: boolean,
): void {
  const drawing = draw(placedAt(host, result), host);
  const { seen, heard } = drawing;
  const ownText = value ? undefined : slotOwnText(seen, host);
  if (!showsContent && !ownText) keepContent(host, value, drawing);
  // Set apart, the quantity leaves it to the text after it to say which way the line runs.
  if (showsContent) heard.setAttribute('dir', 'ltr');
  const children = showsContent ? [create('bdi', {}, seen), heard, create('slot')] : [seen, heard];
  const root = showIn(host, children);
  fillSlots(root, ownText);
  copyAs(host, showsContent ? undefined : copyOf(result.tree));
  // Chromium makes a section of a custom element in <mtext>, and Orca then finds no text there.
  if (host.parentElement?.localName === 'mtext' && !host.hasAttribute('role'))
    host.setAttribute('role', 'none');
  if (result.settings.columns) joinColumn(host, root.firstChild as HTMLElement);
  else leaveColumn(host);
}

/** Shows a quantity as it was typed: the `value` if there is one, else the host's children. */
export function drawSource(host: ReactiveElement, value: string): void {
  leaveColumn(host);
  copyAs(host);
  fillSlots(showIn(host, [value ? create('span', {}, value) : create('slot')]));
}
