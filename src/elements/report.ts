import type { Diagnostic } from '../engine/core.js';
import { afterParsing, isBeingParsed } from './parsing.js';

const MAX_LOGGED = 100;
const logged = new Set<string>();

interface Reporter {
  states?: CustomStateSet;
  diagnostics: readonly Diagnostic[];
  announced?: string;
}

/** Attaching internals is slow, so only an element with something to report has an entry. */
const reporters = new WeakMap<HTMLElement, Reporter>();

function statesOf(element: HTMLElement): CustomStateSet | undefined {
  try {
    return element.attachInternals().states;
  } catch {
    // The browser is too old for them, or a subclass has taken them.
    return undefined;
  }
}

function setWarning(states: CustomStateSet, warns: boolean): void {
  if (!warns) {
    states.clear();
    return;
  }
  try {
    states.add('warning');
  } catch {
    // Chrome 90 to 124 takes only names with two dashes. The event and the console still tell.
  }
}

export function log(message: string): void {
  if (logged.size >= MAX_LOGGED || logged.has(message)) return;
  logged.add(message);
  // As an argument of its own, the author's text cannot act as a format string.
  console.warn('unit-text:', message);
}

function announce(element: HTMLElement, reporter: Reporter): void {
  const { diagnostics, states } = reporter;
  const summary = JSON.stringify(diagnostics);
  if (summary === reporter.announced) return;
  reporter.announced = summary;
  if (states) setWarning(states, diagnostics.length > 0);
  for (const detail of diagnostics) {
    log(detail.message);
    element.dispatchEvent(new CustomEvent('unit-diagnostic', { detail, bubbles: true, composed: true }));
  }
}

/** Makes an element's diagnostics known, once each: by `:state(warning)`, an event and the console. */
export function report(element: HTMLElement, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0 && !reporters.has(element)) {
    reporters.set(element, { states: statesOf(element), diagnostics });
  }
  const reporter = reporters.get(element);
  if (!reporter) return;
  reporter.diagnostics = diagnostics;
  // The rest of its text, or the registration that it needs, may still be on its way.
  if (isBeingParsed(element)) afterParsing(element, () => announce(element, reporter));
  else announce(element, reporter);
}
