import { createContext, type Context, type Surroundings } from '../context.js';
import { findInText } from '../extras/prose/index.js';
import type { Span } from '../quantity/model.js';
import type { Diagnostic } from '../support/diagnostic.js';
import { invalidSetting, isRecord, wrongType } from '../support/wrong-types.js';
import type { LabelSet } from '../language/labels.js';
import { countPacks } from '../language/packs.js';
import { memoize } from '../support/memoize.js';
import { checkLabels, checkRegistrations, checkSource, checkString } from './check-arguments.js';
import { addDiagnostics, type TypesetResult } from '../typeset/result.js';
import { runPipeline } from './stages.js';
import {
  applySettings,
  SETTING_NAMES,
  type TypesetSettings,
  type ValidSettings,
} from '../settings/declarations.js';
import type { Registration } from '../vocabulary/index.js';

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

function checkOptions(given: unknown, problems: Diagnostic[]): Record<string, unknown> {
  if (!isRecord(given)) {
    // `sources.map(typesetUnit)` passes an index.
    const isAbsent = given === undefined || given === null || typeof given === 'number';
    if (!isAbsent) problems.push(wrongType('settings', given, 'an object'));
    return {};
  }
  for (const name of Object.keys(given)) {
    if (OPTIONS.includes(name)) continue;
    problems.push(invalidSetting(`“${name}” is not a setting: use ${OPTIONS.join(', ')}.`));
  }
  return given;
}

/** Surroundings that can be written as JSON. A pack that loads later makes them new ones. */
interface ContextRequest extends Omit<Surroundings, 'labelSets'> {
  labelSets: [name: string, set: LabelSet][];
  packCount: number;
}

/** The pipeline's caches belong to a context, so calls with equal settings share one. */
const contextFor = memoize((json) => {
  const request = JSON.parse(json) as ContextRequest;
  return createContext({ ...request, labelSets: new Map(request.labelSets) });
});

function contextOf(options: unknown, problems: Diagnostic[]): Context {
  const given = checkOptions(options, problems);
  const settings: ValidSettings = {};
  applySettings(settings, given, problems);
  const request: ContextRequest = {
    settings,
    lang: checkString('lang', given.lang, problems),
    labelSets: [...checkLabels(given.labels, problems)],
    registrations: checkRegistrations(given.keywords, problems),
    packCount: countPacks(),
  };
  return contextFor(JSON.stringify(request));
}

function typesetSource(source: unknown, options: unknown, digitsOnly: boolean): TypesetResult {
  const problems: Diagnostic[] = [];
  const context = contextOf(options, problems);
  const text = checkSource('source', source, problems);
  return addDiagnostics(runPipeline(text, context, digitsOnly), problems);
}

/** Typesets quantities, as `<unit-text>` does. */
export const typesetUnit = (source: Source, settings?: Settings): TypesetResult =>
  typesetSource(source, settings, false);

/** Typesets numbers without units, as `<digit-text>` does. */
export const typesetDigits = (source: Source, settings?: Settings): TypesetResult =>
  typesetSource(source, settings, true);

/** Where the quantities of a running text are, as far as they are sure. It reports nothing, not even a bad setting. */
export const findQuantities = (text: Source, settings?: Settings): Span[] =>
  findInText(checkSource('text', text, []), contextOf(settings, []));
