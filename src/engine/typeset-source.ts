import { createContext } from './context.js';
import type { Diagnostic } from './diagnostic.js';
import type { LabelSet } from './labels.js';
import { normalizeTag } from './locale.js';
import { runPipeline, type TypesetResult } from './pipeline.js';
import {
  applySettings,
  invalidSetting,
  SETTING_NAMES,
  type TypesetSettings,
  type ValidSettings,
} from './settings.js';
import { CATEGORIES, type Registration } from './vocabulary/index.js';

/** The settings of the elements, in camelCase, and what a page would give through other elements. */
export interface Settings extends TypesetSettings {
  /** The language of the surrounding text, as in the `lang` attribute. */
  lang?: string;
  /** Base labels by internal name, and label sets by their name or language. */
  labels?: Readonly<Record<string, string | LabelSet>>;
  /** Extra vocabulary, as from `<units-register>`. */
  keywords?: readonly Registration[];
}

/** Templates pass numbers and empty fields as readily as strings. */
type Source = string | number | null | undefined;

const OPTIONS: string[] = [...SETTING_NAMES, 'lang', 'labels', 'keywords'];

function toLabelSets(labels: NonNullable<Settings['labels']>): Map<string, LabelSet> {
  const entries = Object.entries(labels);
  const base = entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string');
  const sets = new Map<string, LabelSet>([['', Object.fromEntries(base)]]);
  for (const [name, set] of entries) {
    const tag = normalizeTag(name);
    if (typeof set === 'object') sets.set(tag, { ...sets.get(tag), ...set });
  }
  return sets;
}

function typesetSource(source: Source, given: Settings, digitsOnly: boolean): TypesetResult {
  const diagnostics: Diagnostic[] = Object.keys(given)
    .filter((name) => !OPTIONS.includes(name))
    .map((name) => invalidSetting(`“${name}” is not a setting: use ${OPTIONS.join(', ')}.`));
  const settings: ValidSettings = {};
  applySettings(settings, given, diagnostics);
  const registrations = (given.keywords ?? []).filter(({ category }) => {
    const isValid = CATEGORIES.includes(category);
    if (!isValid)
      diagnostics.push(invalidSetting(`“${category}” is not a category: use ${CATEGORIES.join(', ')}.`));
    return isValid;
  });
  const labelSets = toLabelSets(given.labels ?? {});
  const context = createContext({ settings, lang: given.lang, labelSets, registrations });
  const result = runPipeline(String(source ?? ''), context, digitsOnly);
  return diagnostics.length ? { ...result, diagnostics: [...diagnostics, ...result.diagnostics] } : result;
}

/** Typesets quantities, as `<unit-text>` does. */
export const typesetUnit = (source: Source, settings?: Settings): TypesetResult =>
  typesetSource(source, settings ?? {}, false);

/** Typesets numbers without units, as `<digit-text>` does. */
export const typesetDigits = (source: Source, settings?: Settings): TypesetResult =>
  typesetSource(source, settings ?? {}, true);
