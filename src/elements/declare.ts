import { css, type ReactiveElement } from 'lit';
import { pageChanged } from './changes.js';
import { declarers, type Declaration } from './page.js';

/** These elements have no box, and leave the layout of what they hold as it is. */
export const transparent = css`
  :host(:not([hidden])) {
    display: contents;
  }
`;

/** Makes `host` add `declaration` to the page for as long as it is connected. */
export function declare(host: ReactiveElement, declaration: () => Declaration): void {
  host.addController({
    hostConnected() {
      if (!host.renderRoot.firstChild) host.renderRoot.append(document.createElement('slot'));
      declarers.set(host, declaration);
      pageChanged();
    },
    hostDisconnected() {
      declarers.delete(host);
      pageChanged();
    },
  });
}
