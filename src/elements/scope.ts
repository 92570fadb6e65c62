import type { Diagnostic } from '../engine/diagnostic.js';
import { applySettings, invalidSetting, type ValidSettings } from '../engine/settings.js';
import type { Context } from '../engine/typeset/context.js';
import { resetOnChange, watchLanguage } from './changes.js';
import { currentPage, declarers } from './page.js';
import { SettingsElement } from './settings-element.js';

/** Settings as far as they are known, and what was wrong with them. */
interface Layer {
  settings: ValidSettings;
  problems: Diagnostic[];
}

/** All that an element takes from the page around it. */
export type Scope = Context & Layer;

/** The parent, through shadow hosts too. */
export const parentOf = (node: Node): Node | null | undefined => node.parentNode ?? (node as ShadowRoot).host;

function applyPreset(layer: Layer, name: string, path: string[]): Layer {
  const { presets } = currentPage();
  const elements = presets.get(name);
  const isCircular = path.includes(name);
  if (isCircular || (!elements && name !== 'default')) {
    const valid = [...presets.keys()].filter((other) => !path.includes(other)).join(', ');
    const cure = valid ? `use ${valid}` : 'define one with <units-config name>';
    const problem = invalidSetting(
      `The preset “${name}” is ${isCircular ? 'circular' : 'unknown'}: ${cure}.`,
    );
    return { ...layer, problems: [...layer.problems, problem] };
  }
  return (elements ?? []).reduce((outer, element) => applyElement(outer, element, [...path, name]), layer);
}

function applyElement(outer: Layer, element: SettingsElement, path: string[] = []): Layer {
  const preset = element.preset?.trim();
  const layer = preset ? applyPreset(outer, preset, path) : outer;
  const problems = [...layer.problems];
  const settings = applySettings(layer.settings, element, problems);
  return settings === layer.settings && problems.length === layer.problems.length
    ? layer
    : { settings, problems };
}

// Most quantities share a few scopes, which are worked out once for each state of the page.
let layers = new WeakMap<object, Layer>();
let scopes = new WeakMap<Layer, Map<string, Scope>>();
resetOnChange(() => {
  layers = new WeakMap();
  scopes = new WeakMap();
});

function remember<Key extends object | string, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  compute: () => Value,
): Value {
  let value = cache.get(key);
  if (!value) cache.set(key, (value = compute()));
  return value;
}

function layerAround(element: Node): Layer {
  let config = parentOf(element);
  while (config && !(config instanceof SettingsElement && declarers.has(config))) config = parentOf(config);
  return remember(layers, config ?? document, () =>
    config
      ? applyElement(layerAround(config), config)
      : applyPreset({ settings: {}, problems: [] }, 'default', []),
  );
}

export function scopeOf(element: Element): Scope {
  let lang: string | null = null;
  let inMath = false;
  for (let node: Node | null | undefined = element; node; node = parentOf(node)) {
    if (node instanceof Element) {
      lang ??= node.getAttribute('lang');
      inMath ||= node.localName === 'math';
    } else watchLanguage(node);
  }
  const around = layerAround(element);
  const layer = element instanceof SettingsElement ? applyElement(around, element) : around;
  return remember(
    remember(scopes, layer, () => new Map<string, Scope>()),
    `${+inMath}${lang ?? ''}`,
    () => {
      const { vocabulary, labelsFor } = currentPage();
      const settings: ValidSettings = inMath
        ? { alternative: 'mathematics', ...layer.settings }
        : layer.settings;
      return { ...layer, settings, vocabulary, labels: labelsFor(settings.language, lang ?? '') };
    },
  );
}

/** Whether two scopes typeset alike. Packs are too long to compare, and never change once loaded. */
export const isSameScope = (a: Scope, b: Scope): boolean => {
  const describe = ({ settings, problems, labels: { sets, packs, tag } }: Scope): string =>
    JSON.stringify([settings, problems, tag, sets.map((set) => packs.includes(set) || set)]);
  return a.vocabulary === b.vocabulary && describe(a) === describe(b);
};
