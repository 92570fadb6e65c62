import { resolveLabels, type Labels, type LabelSet } from './language/labels.js';
import { sourceLanguageOf, type SourceLanguage } from './extras/source-languages/index.js';
import { normalizeTag, regionOf } from './support/locale.js';
import type { ReaderSystem } from './extras/preferences/reader.js';
import type { Subject } from './extras/preferences/rules.js';
import { SUBJECTS } from './extras/preferences/subjects/index.js';
import type { ValidSettings } from './settings/declarations.js';
import { vocabularyFor, type Registration, type Vocabulary } from './vocabulary/index.js';

/** What a page, or a caller of the engine, says about a quantity. */
export interface Surroundings {
  settings: ValidSettings;
  /** The nearest `lang`. */
  lang?: string;
  /** The page's label sets by normalized name, with its base labels under the empty one. */
  labelSets: ReadonlyMap<string, LabelSet>;
  registrations: readonly Registration[];
  /** `to` comes from a config or a preset, and so need not fit this quantity. */
  inheritsTarget?: boolean;
  /** The same for `via`. */
  inheritsVia?: boolean;
  /** What `system="reader"` stands for. Away from a browser there is no reader. */
  reader?: ReaderSystem;
}

/** All that typesetting depends on, besides the source. It serves any number of sources. */
export interface Context {
  settings: ValidSettings;
  labels: Labels;
  vocabulary: Vocabulary;
  /** Present where `sourceLang` is set. */
  sourceLanguage?: SourceLanguage;
  /** That of the source's language, which says which cup or gallon is meant. */
  region?: string;
  subject?: Subject;
  inheritsTarget?: boolean;
  inheritsVia?: boolean;
  reader?: ReaderSystem;
}

export function createContext(surroundings: Surroundings): Context {
  const { settings, lang, labelSets, registrations, inheritsTarget, inheritsVia, reader } = surroundings;
  const labels = resolveLabels(labelSets, settings.language, lang);
  const vocabulary = vocabularyFor(registrations);
  const sourceTag = normalizeTag(settings.sourceLang);
  return {
    settings,
    labels,
    vocabulary,
    sourceLanguage: sourceTag ? sourceLanguageOf(sourceTag, labelSets, labels, vocabulary) : undefined,
    region: sourceTag ? regionOf(sourceTag) : undefined,
    subject: settings.subject && SUBJECTS[settings.subject],
    inheritsTarget,
    inheritsVia,
    reader,
  };
}
