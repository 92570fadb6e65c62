import { applySettings, asText, attributeOf, invalidSetting, wrongType } from '../engine/internal.js';
import type { Inheritance, Page } from './page.js';
import type { Given } from './tree.js';

type Gathered = Pick<Inheritance, 'settings' | 'problems'>;
type Presets = Pick<Page, 'presets'>;

/** The preset that holds for the whole page, below everything else. It need not exist. */
export function applyDefault(inheritance: Gathered, page: Presets): void {
  if (page.presets.has('default')) applyPreset(inheritance, 'default', page, []);
}

/** Applies an element's preset, and then its own settings. `path` holds the presets that led here. */
export function applyGiven(inheritance: Gathered, given: Given, page: Presets, path: string[] = []): void {
  const preset = asText(given.preset);
  if (preset === undefined) inheritance.problems.push(wrongType('preset', given.preset, 'a name'));
  if (preset) applyPreset(inheritance, preset, page, path);
  applySettings(inheritance.settings, given, inheritance.problems, attributeOf);
}

function applyPreset(inheritance: Gathered, name: string, page: Presets, path: string[]): void {
  const parts = page.presets.get(name);
  if (parts && !path.includes(name)) {
    for (const given of parts) applyGiven(inheritance, given, page, [...path, name]);
    return;
  }
  const usable = [...page.presets.keys()].filter((other) => !path.includes(other));
  const cure = usable.join(', ') || 'the name of a <units-config>';
  const fault = parts ? 'circular' : 'unknown';
  inheritance.problems.push(invalidSetting(`The preset “${name}” is ${fault}`, `use ${cure}`));
}
