import { resolveLabels, type Labels, type LabelSet } from '../engine/labels.js';
import { normalizeTag } from '../engine/locale.js';
import { memoize } from '../engine/memoize.js';
import { createVocabulary, type Registration, type Vocabulary } from '../engine/vocabulary/vocabulary.js';
import { resetOnChange } from './changes.js';
import type { SettingsElement } from './settings-element.js';

/** What one element adds to the whole page. */
export interface Declaration {
  preset?: [name: string, element: SettingsElement];
  labelSet?: [name: string, labels: LabelSet];
  registration?: Registration;
}

/** Each connected `<units-config>`, `<units-labels>` and `<units-register>`. */
export const declarers = new Map<Node, () => Declaration>();

/** All that holds page-wide. Where two elements say the same thing, the later one wins. */
export interface Page {
  presets: Map<string, SettingsElement[]>;
  vocabulary: Vocabulary;
  labelsFor: (language?: string, lang?: string) => Labels;
}

const vocabularyFor = memoize((key) => createVocabulary(JSON.parse(key) as Registration[]));

const inDocumentOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

function readPage(): Page {
  const presets: Page['presets'] = new Map();
  const labelSets = new Map<string, LabelSet>();
  const registrations: Registration[] = [];
  for (const node of [...declarers.keys()].sort(inDocumentOrder)) {
    const { preset, labelSet, registration } = declarers.get(node)!();
    if (preset) presets.set(preset[0], [...(presets.get(preset[0]) ?? []), preset[1]]);
    if (registration) registrations.push(registration);
    if (labelSet) {
      const name = normalizeTag(labelSet[0]);
      labelSets.set(name, { ...labelSets.get(name), ...labelSet[1] });
    }
  }
  return {
    presets,
    vocabulary: vocabularyFor(JSON.stringify(registrations)),
    labelsFor: (language, lang) => resolveLabels(labelSets, language, lang),
  };
}

let page: Page | undefined;
resetOnChange(() => (page = undefined));

export const currentPage = (): Page => (page ??= readPage());
