// Pages get this after the script. It puts the reader's units in the place of the site's wherever there is a switch or
// a choice, which PHP cannot always know.

const TAG = 'units-choice';
const STORAGE_KEY = 'unit-text-system';

/** A switch may be parsed later, or be pressed in another tab or on a page that the reader comes back from. */
const OCCASIONS = ['DOMContentLoaded', 'change', 'storage', 'pageshow'];

function hasChosen(): boolean {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    const inForce = document.createElement('units-switch').selected;
    return stored === inForce;
  } catch {
    // The reader has blocked storage.
    return false;
  }
}

class UnitsChoice extends HTMLElement {
  connectedCallback(): void {
    for (const type of OCCASIONS) addEventListener(type, () => this.follow());
    this.follow();
  }

  follow(): void {
    const hasSwitch = this.hasAttribute('has-switch') || document.querySelector('units-switch') !== null;
    if (this.hasChildNodes() || !(hasSwitch || hasChosen())) return;
    const preset = document.createElement('units-config');
    preset.setAttribute('name', 'default');
    preset.setAttribute('system', 'reader');
    this.append(preset);
  }
}

if (!customElements.get(TAG)) customElements.define(TAG, UnitsChoice);
