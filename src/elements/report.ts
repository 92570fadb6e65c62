import type { Diagnostic } from '../engine/diagnostic.js';

const MAX_LOGGED = 100;
const logged = new Set<string>();

interface Reporter {
  // Attaching internals is slow, so only an element with something to report gets them.
  states?: CustomStateSet;
  diagnostics: readonly Diagnostic[];
  announced?: string;
}

const reporters = new WeakMap<HTMLElement, Reporter>();

function announce(element: HTMLElement, reporter: Reporter): void {
  const { diagnostics, states } = reporter;
  const summary = JSON.stringify(diagnostics);
  if (summary === reporter.announced) return;
  reporter.announced = summary;
  states?.[diagnostics.length ? 'add' : 'delete']('warning');
  for (const detail of diagnostics) {
    if (logged.size < MAX_LOGGED && !logged.has(detail.message)) {
      logged.add(detail.message);
      // As an argument of its own, the author's text cannot act as a format string.
      console.warn('unit-text:', detail.message);
    }
    element.dispatchEvent(new CustomEvent('unit-diagnostic', { detail, bubbles: true, composed: true }));
  }
}

/** Makes an element's diagnostics known, once each: by `:state(warning)`, an event and the console. */
export function report(element: HTMLElement, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length && !reporters.has(element)) {
    reporters.set(element, { states: element.attachInternals().states, diagnostics });
  }
  const reporter = reporters.get(element);
  if (!reporter) return;
  reporter.diagnostics = diagnostics;
  // The rest of its text, or the registration that it needs, may still be on its way.
  if (document.readyState !== 'loading') announce(element, reporter);
  else
    document.addEventListener('DOMContentLoaded', () => setTimeout(announce, 0, element, reporter), {
      once: true,
    });
}
