import type { Context } from '../context.js';
import { pageSetsFor, type Labels, type LabelSet, type PageSets } from '../labels.js';
import { isEnglish, localeOf } from '../locale.js';
import { memoize } from '../memoize.js';
import type { Token } from '../read/tokens.js';
import type { Vocabulary } from '../vocabulary/index.js';
import { foldName, foldSymbol } from './fold.js';
import { findCompound, findSymbol, findTerm } from './names.js';
import { findPack, loadedPacks, type Pack } from './packs.js';
import { Phrasebook } from './phrasebook.js';
import { translate } from './translate.js';

/** The language in which a source is written. */
export interface SourceLanguage {
  /** Normalized, as in `en-us`. */
  tag: string;
  decimalMark: '.' | ',';
  /** Its words are known: it is English, or its pack is loaded. */
  hasWords: boolean;
  /** Replaces the language's words by tokens that the English grammar reads. */
  translate(tokens: Token[]): Token[];
}

/** Stands in for the labels of a pack that is not loaded. */
const NO_LABELS: LabelSet = {};

/** By vocabulary, by pack, and by the JSON of the page's sets, which the engine is given anew with each source. */
const phrasebooks = new WeakMap<Vocabulary, WeakMap<LabelSet, (pageSets: string) => Phrasebook>>();

function phrasebookOf(vocabulary: Vocabulary, pack?: Pack, pageSets: LabelSet[] = []): Phrasebook {
  const byPack = phrasebooks.get(vocabulary) ?? new WeakMap<LabelSet, (pageSets: string) => Phrasebook>();
  phrasebooks.set(vocabulary, byPack);
  const labels = pack?.labels ?? NO_LABELS;
  const byPageSets =
    byPack.get(labels) ?? memoize((json) => new Phrasebook(vocabulary, JSON.parse(json) as LabelSet[], pack));
  byPack.set(labels, byPageSets);
  return byPageSets(JSON.stringify(pageSets));
}

/** The language with a normalized tag. `labels` are those that its quantities are shown with. */
export function sourceLanguageOf(
  tag: string,
  pageSets: PageSets,
  labels: Labels,
  vocabulary: Vocabulary,
): SourceLanguage {
  const { decimalMark } = localeOf(tag);
  if (isEnglish(tag)) return { tag, decimalMark, hasWords: true, translate: (tokens) => tokens };
  const pack = findPack(tag);
  let book: Phrasebook | undefined;
  return {
    tag,
    decimalMark,
    hasWords: pack !== undefined,
    translate(tokens) {
      book ??= phrasebookOf(vocabulary, pack, pageSetsFor(pageSets, tag));
      return translate({ tokens, book, labels });
    },
  };
}

function knows(book: Phrasebook, text: string): boolean {
  const folded = foldName(text);
  const unit = findSymbol(foldSymbol(text), book) ?? findTerm(folded, book) ?? findCompound(folded, book);
  const words = [
    book.counts,
    book.powersBefore,
    book.powersAfter,
    book.leadingDivisors,
    ...book.joints.values(),
  ];
  return unit !== undefined || words.some((index) => index.has(folded));
}

/** No word of a pack is longer. */
const MAX_WORD_LENGTH = 64;

/** The tag of a loaded pack under which `text` would be read. The page's language is tried first. */
export function languageThatKnows(text: string, { labels, vocabulary }: Context): string | undefined {
  if (text.length > MAX_WORD_LENGTH) return undefined;
  return [findPack(labels.tag) ?? [], loadedPacks()]
    .flat()
    .find((pack) => !isEnglish(pack.tag) && knows(phrasebookOf(vocabulary, pack), text))?.tag;
}
