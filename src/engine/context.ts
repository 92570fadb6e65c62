import type { Extras, Reader, Rule, SubjectMeanings, Translate } from './extra.js';
import { resolveLabels, type Labels, type LabelSet } from './language/labels.js';
import { findPack } from './language/packs.js';
import type { SettingName, ValidSettings } from './settings/declarations.js';
import { decimalMarkOf, isEnglish, normalizeTag, regionOf } from './support/locale.js';
import { memoize } from './support/memoize.js';
import { NO_VOCABULARY, type Registration, type Vocabulary } from './vocabulary/index.js';

/** What a page, or a caller of the engine, says about a quantity. */
export interface Surroundings {
  settings: ValidSettings;
  /** The nearest `lang`. */
  lang?: string;
  /** The page's label sets by normalized name, with its base labels under the empty one. */
  labelSets: ReadonlyMap<string, LabelSet>;
  registrations: readonly Registration[];
  rules?: readonly Rule[];
  /** The settings of the quantity itself. A `to` that it inherits need not fit it. */
  own?: readonly SettingName[];
  /** What `system="reader"` stands for. Away from a browser there is no reader. */
  reader?: Reader;
}

/** The language in which a source is written. */
export interface SourceLanguage {
  /** Normalized, as in `en-us`. */
  tag: string;
  decimalMark: '.' | ',';
  /** Its words are known: it is English, or its pack is loaded. */
  hasWords: boolean;
  translate?: Translate;
}

/** All that typesetting depends on, besides the source. It serves any number of sources. */
export interface Context {
  extras: Extras;
  settings: ValidSettings;
  labels: Labels;
  vocabulary: Vocabulary;
  /** Present where `sourceLang` is set. */
  sourceLanguage?: SourceLanguage;
  /** That of the source's language, which says which cup or gallon is meant. */
  region?: string;
  subject?: SubjectMeanings;
  rules: readonly Rule[];
  own: readonly SettingName[];
  reader?: Reader;
  /** The same context, with these settings set or unset. Equal changes give one object, which keeps its caches. */
  with(changes: ValidSettings): Context;
}

export function createContext(surroundings: Surroundings, extras: Extras): Context {
  const { settings, lang, labelSets, registrations, rules = [], own = [], reader } = surroundings;
  const labels = resolveLabels(labelSets, settings.language, lang);
  const vocabulary = extras.units?.vocabularyFor(registrations) ?? NO_VOCABULARY;
  const sourceLanguageOf = (tag: string): SourceLanguage => ({
    tag,
    decimalMark: decimalMarkOf(tag),
    hasWords: isEnglish(tag) || findPack(tag) !== undefined,
    translate: isEnglish(tag) ? undefined : extras.translatorFor?.(tag, labelSets, labels, vocabulary),
  });
  const sourceTag = normalizeTag(settings.sourceLang);
  const variantFor = memoize((json) =>
    createContext({ ...surroundings, settings: JSON.parse(json) as ValidSettings }, extras),
  );
  return {
    extras,
    settings,
    labels,
    vocabulary,
    sourceLanguage: sourceTag ? sourceLanguageOf(sourceTag) : undefined,
    region: sourceTag ? regionOf(sourceTag) : undefined,
    subject: settings.subject && extras.subjects?.named[settings.subject],
    rules,
    own,
    reader,
    with: (changes) => variantFor(JSON.stringify({ ...settings, ...changes })),
  };
}
