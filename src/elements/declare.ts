import { css, type ReactiveElement } from 'lit';
import { create } from './drawing/index.js';
import { declarers, type Page } from './page.js';

/** These elements have no box, and leave the layout of what they hold as it is. */
export const transparent = css`
  :host(:not([hidden])) {
    display: contents;
  }
`;

/** Lets `host` add to the page for as long as it is connected. */
export function declare(host: ReactiveElement, changed: () => void, addTo: (page: Page) => void): void {
  host.addController({
    hostConnected() {
      if (!host.hasUpdated) host.renderRoot.replaceChildren(create('slot'));
      declarers.set(host, addTo);
      changed();
    },
    hostDisconnected() {
      declarers.delete(host);
      changed();
    },
  });
}
