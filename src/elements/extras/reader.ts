// The system that `system="reader"` stands for: the reader's choice, or else that of the browser's language.
import { readerOfLanguages } from '../../engine/extras/internal.js';
import type { Reader, ReaderSystem } from '../../engine/internal.js';
import { isSystem } from '../../page/extras/systems.js';
import { announceChange } from '../changes.js';
import { pause } from './finding/slices.js';

const KEY = 'unit-text-system';

/** A choice that could not be stored holds for this page. It is global, for a page with two builds. */
const UNSTORED = Symbol.for('unit-text.system');
const memory = globalThis as { [UNSTORED]?: ReaderSystem };

function storedChoice(): ReaderSystem | undefined {
  try {
    const stored = localStorage.getItem(KEY);
    return isSystem(stored) ? stored : undefined;
  } catch {
    // The reader has blocked storage, or the page is in a sandbox.
    return undefined;
  }
}

function followOtherTab({ key }: StorageEvent): void {
  // There is no key when the storage is cleared.
  if (key !== KEY && key !== null) return;
  delete memory[UNSTORED];
  announceChange(document, pause);
}

/** A page that the Back button brings out of the cache has missed the events. */
function catchUp({ persisted }: PageTransitionEvent): void {
  if (persisted) announceChange(document, pause);
}

export const browserReader = (): Reader => readerOfLanguages([navigator.language, ...navigator.languages]);

/** From the first call on, a change of the answer is announced. */
export function findReader(): Reader {
  addEventListener('storage', followOtherTab);
  addEventListener('pageshow', catchUp);
  const system = memory[UNSTORED] ?? storedChoice();
  return system ? { system } : browserReader();
}

export function chooseSystem(system: ReaderSystem): void {
  try {
    localStorage.setItem(KEY, system);
    delete memory[UNSTORED];
  } catch {
    memory[UNSTORED] = system;
  }
  announceChange(document, pause);
}
