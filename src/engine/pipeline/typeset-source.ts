import { createContext, type Context } from '../context.js';
import type { Extras } from '../extra.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { invalidSetting, isRecord, wrongType } from '../support/wrong-types.js';
import type { LabelSet } from '../language/labels.js';
import { countPacks } from '../language/packs.js';
import { Caches } from '../support/memoize.js';
import { checkLabels, checkRegistrations, checkSource, checkString } from './check-arguments.js';
import { addDiagnostics, type TypesetResult } from '../typeset/result.js';
import { AS_NUMBER, numberSource, type SourceText } from './number-source.js';
import { runPipeline } from './stages.js';
import {
  applySettings,
  SETTING_NAMES,
  type SettingName,
  type TypesetSettings,
  type ValidSettings,
} from '../settings/declarations.js';
import type { Registration } from '../vocabulary/index.js';

/** The settings of the elements, in camelCase, and what a page would give through other elements. */
export interface Settings extends TypesetSettings {
  /** For `typesetUnit`: the source is then a number as JavaScript prints it, and this is its unit. */
  unit?: string;
  /** The language of the surrounding text, as in the `lang` attribute. */
  lang?: string;
  /** Base labels by internal name, and label sets by their name or language. */
  labels?: Readonly<Record<string, string | LabelSet>>;
  /** Extra vocabulary, as from `<units-register>`. */
  keywords?: readonly Registration[];
}

/** Templates pass numbers and empty fields as readily as strings. */
export type Source = string | number | null | undefined;

const OPTIONS: string[] = [...SETTING_NAMES, 'unit', 'lang', 'labels', 'keywords'];

function checkOptions(given: unknown, problems: Diagnostic[]): Record<string, unknown> {
  if (!isRecord(given)) {
    // `sources.map(typesetUnit)` passes an index.
    const isAbsent = given === undefined || given === null || typeof given === 'number';
    if (!isAbsent) problems.push(wrongType('settings', given, 'an object'));
    return {};
  }
  for (const name of Object.keys(given)) {
    if (OPTIONS.includes(name)) continue;
    problems.push(invalidSetting(`“${name}” is not a setting`, `use ${OPTIONS.join(', ')}`));
  }
  return given;
}

/** The pipeline's caches belong to a context, so calls with equal settings share one. */
const contexts = new Caches<Context>();

/** A program's settings, and what was wrong with them. */
interface Checked {
  context: Context;
  unit?: string;
  problems: Diagnostic[];
}

export function contextOf(options: unknown, extras: Extras): Checked {
  const problems: Diagnostic[] = [];
  const given = checkOptions(options, problems);
  const settings: ValidSettings = {};
  applySettings(settings, given, problems);
  const lang = checkString('lang', given.lang, problems);
  const labelSets = checkLabels(given.labels, problems);
  const registrations = checkRegistrations(given.keywords, problems);
  // A pack that loads later makes the same settings new ones.
  const key = JSON.stringify([settings, lang, [...labelSets], registrations, countPacks()]);
  const context =
    contexts.get(extras, key) ??
    contexts.set(
      extras,
      key,
      createContext(
        { settings, lang, labelSets, registrations, own: Object.keys(settings) as SettingName[] },
        extras,
      ),
    );
  return { context, unit: checkString('unit', given.unit, problems)?.trim(), problems };
}

function plainSource(source: unknown, problems: Diagnostic[]): SourceText {
  const text = checkSource('source', source, problems);
  return { text, diagnostics: [], changes: typeof source === 'number' ? AS_NUMBER : undefined };
}

function typeset(
  { text, diagnostics, changes }: SourceText,
  { context, problems }: Checked,
  digitsOnly: boolean,
): TypesetResult {
  const result = runPipeline(text, changes ? context.with(changes) : context, digitsOnly);
  return addDiagnostics(result, [...problems, ...diagnostics]);
}

export function typesetUnitSource(source: unknown, checked: Checked): TypesetResult {
  const { context, unit, problems } = checked;
  const plain = plainSource(source, problems);
  return typeset(unit ? numberSource(plain.text, unit, context.settings) : plain, checked, false);
}

export const typesetDigitsSource = (source: unknown, checked: Checked): TypesetResult =>
  typeset(plainSource(source, checked.problems), checked, true);
