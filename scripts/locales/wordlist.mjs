// What a pack reads besides its labels: the claims that hold, and the words around a unit.
import { foldName, foldSymbol } from '../../dist/esm/engine/extras/source-languages/fold.js';
import { isSureSymbol } from '../../dist/esm/engine/extras/source-languages/international.js';
import { localeOf } from '../../dist/esm/engine/support/locale.js';
import {
  claimsOf,
  countClaims,
  patternsOf,
  PLURAL_FORM,
  RANKS,
  unitClaims,
  vocabulary,
  withoutDot,
} from './claims.mjs';
import { isPlaceholder, tidy, unitsOf, wordsOf } from './cldr.mjs';
import { POWER_IDS, readKeyOf, sharesName } from './ids.mjs';
import { proseOf } from './prose.mjs';
import { thingsOf } from './things/index.mjs';

const wordOf = ({ text, isSymbol }) => withoutDot(isSymbol ? foldSymbol(text) : foldName(wordsOf(text)));
const meaningOf = ({ key, exponent }) => exponent ?? (key && readKeyOf(key));

/** Some of CLDR's short forms are whole names, and compete with the names. */
function tellNamesFromSymbols(claims) {
  const names = new Set(claims.filter(({ isSymbol }) => !isSymbol).map(wordOf));
  const isName = ({ text, rank }) => rank === RANKS.short && names.has(withoutDot(foldName(text)));
  return claims.map((claim) => (isName(claim) ? { ...claim, isSymbol: false } : claim));
}

/** Whether one of CLDR's names is also the international symbol of another unit, as the Polish cal, an inch, is. */
function hidesSymbol({ key, text, rank }) {
  if (!key || rank === RANKS.everyday || !isSureSymbol(wordsOf(text), vocabulary)) return false;
  const { prefix, unit } = vocabulary.findUnit(wordsOf(text));
  return (prefix?.name ?? '') + unit.name !== readKeyOf(key);
}

/** The claims that hold, and the words that two units have an equal right to. */
function settle(claims) {
  const rivalsByWord = new Map();
  for (const claim of claims) {
    const word = wordOf(claim);
    rivalsByWord.set(word, [...(rivalsByWord.get(word) ?? []), claim]);
  }
  const upheld = [];
  const ambiguous = [];
  for (const rivals of rivalsByWord.values()) {
    const rank = Math.min(...rivals.map((claim) => claim.rank));
    const best = rivals.filter((claim) => claim.rank === rank);
    const meaning = meaningOf(best[0]);
    if (!hidesSymbol(best[0]) && best.every((claim) => meaningOf(claim) === meaning)) {
      upheld.push(...rivals.filter((claim) => meaning !== undefined && meaningOf(claim) === meaning));
    } else if (rank < RANKS.short) ambiguous.push(wordsOf(best[0].text));
  }
  return { upheld, ambiguous };
}

/** The words around a unit, under the keys of the labels that they are synonyms of. */
function grammarOf({ tag }, everyday) {
  const units = unitsOf(tag, 'long');
  const powersOf = (word, before = [], after = []) => [
    ...before.map((words) => `${words} {0}`),
    ...after.map((words) => `{0} ${words}`),
    ...patternsOf(units[POWER_IDS[word]]).filter((text) => !isPlaceholder(tag, POWER_IDS[word], text)),
  ];
  const { to, and, or, by, per, of, endings, divisors, twoMeanings, kept } = everyday;
  return [
    ...claimsOf({ to, and, or, by, per, of, ending: endings }),
    ...claimsOf({ 'per-long': [tidy(units.per.compoundUnitPattern)] }),
    ...claimsOf({ 'square-other': powersOf('square', everyday.square, everyday.squared) }),
    ...claimsOf({ 'cubic-other': powersOf('cubic', everyday.cubic, everyday.cubed) }),
    ...claimsOf(divisors).map(({ key, text }) => ({ key: `${key}-per`, text })),
    ...claimsOf(twoMeanings).map(({ key, text }) => ({ key: `${key}-doubtful`, text })),
    ...claimsOf(kept).map(({ key, text }) => ({ key: `${key}-kept`, text })),
    ...(localeOf(tag).percentFirst ? [{ key: 'percent-other', text: '%{0}' }] : []),
  ];
}

/** Lists the texts by key, without those that fold alike or that the labels already give. */
function toSynonyms(entries, labels) {
  const shorten = (text) => text.replace(/^\{0\} ?/, '');
  const identify = (key, text) =>
    `${key.replace(PLURAL_FORM, '$1-other')} ${key.includes('-') ? foldName(text) : text}`;
  // The engine reads no label with a solidus as a symbol, and could take a shared name for either unit.
  const isRead = (key, text) => (key.includes('-') ? !sharesName(key.split('-')[0]) : !text.includes('/'));
  const known = new Set(
    Object.entries(labels)
      .filter(([key, text]) => isRead(key, text))
      .map(([key, text]) => identify(key, shorten(text))),
  );
  const synonyms = {};
  for (const { key, text } of entries) {
    const identity = identify(key, shorten(text));
    if (!known.has(identity)) (synonyms[key] ??= []).push(shorten(text));
    known.add(identity);
  }
  return synonyms;
}

export function wordlistOf(language, labels, everyday = {}) {
  const units = settle(tellNamesFromSymbols(unitClaims(language, labels, everyday)));
  const counts = settle(countClaims(language, everyday)).upheld;
  const joints = [everyday.to ?? [], everyday.per ?? []].flat().map((text) => ({ text }));

  // The Greek εκ. is short for both million and centimeter, and the Hindi से is “to” as well as short for seconds.
  const withoutAbbreviations = (claims, rivals) => {
    const taken = new Set(rivals.map(wordOf));
    return claims.filter((claim) => claim.rank < RANKS.short || !taken.has(wordOf(claim)));
  };
  const entries = withoutAbbreviations(units.upheld, [...counts, ...joints]).map(
    ({ key, text, isSymbol }) => ({
      key: isSymbol ? readKeyOf(key) : `${readKeyOf(key)}-other`,
      text,
    }),
  );
  const abbreviations = units.upheld.filter(({ rank }) => rank === RANKS.short);
  return {
    synonyms: toSynonyms([...grammarOf(language, everyday), ...entries], labels),
    counts: Object.fromEntries(
      withoutAbbreviations(counts, abbreviations).map(({ text, exponent }) => [text, exponent]),
    ),
    ambiguous: [...units.ambiguous, ...(everyday.ambiguous ?? [])],
    things: thingsOf(language.tag),
    prose: proseOf(language.tag),
  };
}
