import type { Context } from '../../context.js';
import type { Extras, Translate } from '../../extra.js';
import { pageSetsFor, type Labels, type LabelSet, type PageSets } from '../../language/labels.js';
import { isEnglish } from '../../support/locale.js';
import { memoize } from '../../support/memoize.js';
import type { Vocabulary } from '../../vocabulary/index.js';
import { foldName, foldSymbol } from './fold.js';
import { findCompound, findSymbol, findTerm } from './names.js';
import { findPack, loadedPacks, type Pack } from '../../language/packs.js';
import { Phrasebook } from './phrasebook.js';
import { MAX_NAME_LENGTH } from './source.js';
import { translate } from './translate.js';

/** Stands in for the labels of a pack that is not loaded. */
const NO_LABELS: LabelSet = {};

/** By vocabulary, by pack, and by the JSON of the page's sets, since equal sets may be different objects. */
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

function translatorFor(tag: string, pageSets: PageSets, labels: Labels, vocabulary: Vocabulary): Translate {
  const pack = findPack(tag);
  const isShownAsWritten = pack !== undefined && labels.packs.includes(pack.labels);
  let book: Phrasebook | undefined;
  return (tokens, isProse) => {
    book ??= phrasebookOf(vocabulary, pack, pageSetsFor(pageSets, tag));
    return translate({ tokens, book, labels, isShownAsWritten, isProse, wordsByStart: [] });
  };
}

function namesUnit(book: Phrasebook, text: string): boolean {
  const folded = foldName(text);
  const unit = findSymbol(foldSymbol(text), book) ?? findTerm(folded, book) ?? findCompound(folded, book);
  return unit !== undefined;
}

function knowsWord(book: Phrasebook, text: string): boolean {
  const { counts, powersBefore, powersAfter, leadingDivisors, joints } = book;
  const indexes = [counts, powersBefore, powersAfter, leadingDivisors, ...joints.values()];
  return namesUnit(book, text) || indexes.some((index) => index.has(foldName(text)));
}

/** The page's language is tried first. */
function languageThatKnows(text: string, context: Context): string | undefined {
  const { labels, vocabulary, sourceLanguage } = context;
  if (text.length > MAX_NAME_LENGTH || vocabulary.meaningsOfWord(text).length > 0) return undefined;
  const inUse = sourceLanguage && findPack(sourceLanguage.tag);
  if (inUse && knowsWord(phrasebookOf(vocabulary, inUse), text)) return undefined;
  const isCandidate = (pack: Pack): boolean => !isEnglish(pack.tag);
  const own = findPack(labels.tag);
  if (own && isCandidate(own) && knowsWord(phrasebookOf(vocabulary, own), text)) return own.tag;
  // Many an English word names a unit in some language: “time”, “stop”, “degrade”. Only a long one is no accident.
  if (/^[ -~]{0,8}$/.test(text)) return undefined;
  return loadedPacks().find((pack) => isCandidate(pack) && namesUnit(phrasebookOf(vocabulary, pack), text))
    ?.tag;
}

export const sourceLanguages: Extras = { translatorFor, languageThatKnows };
