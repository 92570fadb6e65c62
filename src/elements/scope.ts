import type { Diagnostic } from '../engine/diagnostic.js';
import {
  applySettings,
  createContext,
  invalidSetting,
  memoize,
  type Context,
  type ValidSettings,
} from '../engine/internal.js';
import { versions, watch } from './changes.js';
import { currentPage } from './page.js';
import { SettingsElement } from './settings-element.js';

/** What is known on the way down to an element: its settings, what was wrong with them, and its `lang`. */
type Inheritance = [settings: ValidSettings, problems: Diagnostic[], lang: string];

/** All that an element takes from the page around it. */
export interface Scope extends Context {
  problems: Diagnostic[];
}

const watchedRoots = new WeakSet<Node>();

/** The parent, through shadow hosts too. */
export const parentOf = (node: Node): Node | null | undefined => node.parentNode ?? (node as ShadowRoot).host;

/** Applies a preset, if there is one, and then an element's own settings. `path` holds the presets that led here. */
function apply(
  inheritance: Inheritance,
  preset?: string,
  element?: SettingsElement,
  path: string[] = [],
): void {
  const [settings, problems] = inheritance;
  if (preset) {
    const usable = currentPage().presets.filter(([name]) => !path.includes(name));
    const named = usable.filter(([name]) => name === preset);
    for (const [, config] of named) apply(inheritance, config.preset, config, [...path, preset]);
    if (element && !named[0]) {
      const cure = usable.map(([name]) => name).join(', ') || 'the name of a <units-config>';
      problems.push(
        invalidSetting(
          `The preset “${preset}” is ${path.includes(preset) ? 'circular' : 'unknown'}: use ${cure}.`,
        ),
      );
    }
  }
  if (element) applySettings(settings, element, problems);
}

function inherit(node: Node | null | undefined): Inheritance {
  const inheritance: Inheritance = node ? inherit(parentOf(node)) : [{}, [], ''];
  if (!node) apply(inheritance, 'default');
  else if (node instanceof Element) {
    inheritance[2] = node.getAttribute('lang') ?? inheritance[2];
    if (node.localName === 'math') inheritance[0].alternative ??= 'mathematics';
    if (node instanceof SettingsElement) apply(inheritance, node.preset, node);
  } else if (!watchedRoots.has(node)) {
    watchedRoots.add(node);
    watch(node, { attributeFilter: ['lang'], subtree: true });
  }
  return inheritance;
}

const scopeFor = memoize((key): Scope => {
  const [settings, problems, lang] = JSON.parse(key) as Inheritance;
  const { labelSets, registrations } = currentPage();
  return { ...createContext({ settings, lang, labelSets, registrations }), problems };
});

const findScope = (node: Node): Scope => scopeFor(JSON.stringify([...inherit(node), versions.labels]));

// Most elements set nothing themselves, and come many to a parent.
let parents = new WeakMap<Node, Scope>();
let parentsVersion = 0;

const inheritsAll = (node: Node): boolean =>
  node instanceof Element &&
  !((node as SettingsElement).isConfigured ?? (node.hasAttribute('lang') || node.localName === 'math'));

/** The same object for as long as nothing in it changes. */
export function scopeOf(node: Node): Scope {
  if (!inheritsAll(node) || !node.isConnected) return findScope(node);
  if (parentsVersion !== (parentsVersion = versions.page + versions.moves)) parents = new WeakMap();
  const parent = node.parentNode!;
  if (!parents.has(parent)) parents.set(parent, scopeOf(parent));
  return parents.get(parent)!;
}
