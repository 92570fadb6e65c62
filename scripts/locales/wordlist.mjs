// What a pack reads besides its labels: every other form that CLDR has, and the everyday words.
import { foldName, foldSymbol } from '../../dist/esm/engine/language/fold.js';
import { isInternationalSymbol } from '../../dist/esm/engine/language/international.js';
import { localeOf } from '../../dist/esm/engine/locale.js';
import { vocabularyFor } from '../../dist/esm/engine/vocabulary/index.js';
import { isPlaceholder, tidy, unitsOf, wordsOf } from './cldr.mjs';
import { countsOf } from './counts.mjs';
import { AMERICAN, isUnitKey, keysOf, POWER_IDS, readKeyOf, US_KEYS } from './ids.mjs';

const vocabulary = vocabularyFor([]);

/** Where two units claim a word, the lower rank has it. */
const RANKS = { everyday: 0, label: 1, long: 2, short: 3 };

const PLURAL_FORM = /^(\w+)-(?:zero|one|two|few|many|other|divisor)$/;

const withoutDot = (word) => word.replace(/\.$/, '');

/** Every pattern of one of CLDR's units or powers, in all plurals, cases and genders. */
const patternsOf = (unit) =>
  Object.entries(unit)
    .filter(([key]) => key.includes('count-'))
    .map(([, pattern]) => tidy(pattern));

/** A claim says that `text` means the unit with `key`. One without a key is for a unit that we lack. */
const claimsOf = (table = {}, fields) =>
  Object.entries(table).flatMap(([key, texts = []]) => texts.map((text) => ({ key, text, ...fields })));

function everydayClaims({ names, symbols }) {
  const rank = RANKS.everyday;
  const claims = [...claimsOf(names, { rank }), ...claimsOf(symbols, { rank, isSymbol: true })];
  // Only as a symbol can a word such as EL win over the exaliter.
  const rivals = claims.filter(({ text }) => isInternationalSymbol(text, vocabulary));
  return [...claims, ...rivals.map((claim) => ({ ...claim, isSymbol: true }))];
}

const labelClaims = (labels) =>
  Object.entries(labels).flatMap(([label, text]) => {
    const key = PLURAL_FORM.exec(label)?.[1] ?? label;
    return isUnitKey(key) ? { key, text, rank: RANKS.label, isSymbol: key === label } : [];
  });

function longClaims(key, texts) {
  // Where an arc has the name of a time, the time is meant.
  const rank = key.startsWith('arc') ? RANKS.short : RANKS.long;
  const claim = (text) => ({ key, text, rank });
  if (!(key in US_KEYS)) return texts.map(claim);
  // Without its adjective, the name of a US measure names one of any size.
  const plain = (text) => text.split(' ').filter((word) => !AMERICAN.test(word));
  return texts.map((text) => claim(plain(text).join(' '))).filter(({ text }) => wordsOf(text) !== '');
}

/** Whether an abbreviation can be told from English, from a compound, and from any other letter. */
function isDistinct(words) {
  const isOneLetter = /^\p{Cased}$/u.test(withoutDot(words));
  const isLetters = /^\p{L}[\p{L}\p{M} .׳״'’]*$/u.test(words);
  return isLetters && !isOneLetter && !vocabulary.findUnit(withoutDot(words));
}

function shortClaim(key, text) {
  const words = wordsOf(text);
  // Case tells Mo from mo, but not Std. from std.
  const isSymbol = /^\p{Cased}+$|^\p{Cased}{2}\.$/u.test(words);
  return { key, text: isSymbol ? words : text, rank: RANKS.short, isSymbol };
}

function cldrClaims(language, labels) {
  const { tag, omit = [] } = language;
  const [long, short, narrow] = ['long', 'short', 'narrow'].map((width) => unitsOf(tag, width));
  const keys = new Map(keysOf(Object.keys(long), language).map(([key, id]) => [id, key]));
  const rootShort = unitsOf('und', 'short');
  return Object.keys(long).flatMap((id) => {
    const key = keys.get(id);
    // The pack has refused CLDR's names for these.
    const isRefused = omit.includes(key) || (key === 'shortton' && !labels['shortton-other']);
    if (Object.values(POWER_IDS).includes(id) || isRefused) return [];
    // A dual has no place for digits.
    const names = [
      ...patternsOf(long[id]).filter((text) => text.includes('{0}')),
      tidy(long[id].displayName) ?? [],
    ]
      .flat()
      .filter((text) => !/[\d/]/.test(wordsOf(text)) && !isPlaceholder(tag, id, text));
    const inherited = patternsOf(rootShort[id] ?? {}).map(wordsOf);
    const abbreviations = [...patternsOf(short[id] ?? {}), ...patternsOf(narrow[id] ?? {})].filter(
      (text) => text.includes('{0}') && isDistinct(wordsOf(text)) && !inherited.includes(wordsOf(text)),
    );
    const claims = abbreviations.map((text) => shortClaim(key, text));
    if (key) return [...longClaims(key, names), ...claims];
    return [...claims, ...names.map((text) => shortClaim(undefined, text))];
  });
}

const countClaims = (tag) =>
  countsOf(tag)
    .filter(({ word, width }) => width === 'long' || word.endsWith('.') || isDistinct(word))
    .filter(({ word }) => !/^\p{Cased}\.$/u.test(word))
    .map(({ word, exponent, width }) => ({ exponent, text: word, rank: RANKS[width] }));

const wordOf = ({ text, isSymbol }) => withoutDot(isSymbol ? foldSymbol(text) : foldName(wordsOf(text)));
const meaningOf = ({ key, exponent }) => exponent ?? (key && readKeyOf(key));

/** The claims that hold, and the words that two units have an equal right to. */
function settle(claims) {
  const rivalsByWord = new Map();
  for (const claim of claims)
    rivalsByWord.set(wordOf(claim), [...(rivalsByWord.get(wordOf(claim)) ?? []), claim]);
  const upheld = [];
  const ambiguous = [];
  for (const rivals of rivalsByWord.values()) {
    const rank = Math.min(...rivals.map((claim) => claim.rank));
    const best = rivals.filter((claim) => claim.rank === rank);
    const meaning = meaningOf(best[0]);
    const words = wordsOf(best[0].text);
    const english = isInternationalSymbol(words, vocabulary) && vocabulary.findUnit(words);
    const isMisleading =
      english &&
      best[0].key &&
      rank > RANKS.everyday &&
      (english.prefix?.name ?? '') + english.unit.name !== meaning;
    if (!isMisleading && best.every((claim) => meaningOf(claim) === meaning)) {
      upheld.push(...rivals.filter((claim) => meaning !== undefined && meaningOf(claim) === meaning));
    } else if (rank < RANKS.short) ambiguous.push(words);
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
  const { to, and, or, by, per, of, divisors, twoMeanings } = everyday;
  return [
    ...claimsOf({ to, and, or, by, per, of }),
    ...claimsOf({ 'per-long': [tidy(units.per.compoundUnitPattern)] }),
    ...claimsOf({ 'square-other': powersOf('square', everyday.square, everyday.squared) }),
    ...claimsOf({ 'cubic-other': powersOf('cubic', everyday.cubic, everyday.cubed) }),
    ...claimsOf(divisors).map(({ key, text }) => ({ key: `${key}-per`, text })),
    ...claimsOf(twoMeanings).map(({ key, text }) => ({ key: `${key}-doubtful`, text })),
    ...(localeOf(tag).percentFirst ? [{ key: 'percent-other', text: '%{0}' }] : []),
  ];
}

/** Lists the texts by key, without those that fold alike or that the labels already give. */
function toSynonyms(entries, labels) {
  const shorten = (text) => text.replace(/^\{0\} ?/, '');
  const identify = (key, text) =>
    `${key.replace(PLURAL_FORM, '$1-other')} ${key.includes('-') ? foldName(text) : text}`;
  const known = new Set(Object.entries(labels).map(([key, text]) => identify(key, shorten(text))));
  const synonyms = {};
  for (const { key, text } of entries) {
    const identity = identify(key, shorten(text));
    if (!known.has(identity)) (synonyms[key] ??= []).push(shorten(text));
    known.add(identity);
  }
  return synonyms;
}

export function wordlistOf(language, labels, everyday = {}) {
  const counts = Object.entries(everyday.counts ?? {}).map(([text, exponent]) => ({
    text,
    exponent,
    rank: RANKS.everyday,
  }));
  const units = settle([
    ...everydayClaims(everyday),
    ...labelClaims(labels),
    ...cldrClaims(language, labels),
  ]);
  const unitWords = new Set(units.upheld.filter(({ rank }) => rank === RANKS.short).map(wordOf));
  // In Greek, εκ. is both million and centimeter.
  const upheldCounts = settle([...counts, ...countClaims(language.tag)]).upheld;
  const shared = new Set(upheldCounts.map(wordOf).filter((word) => unitWords.has(word)));
  const isUnshared = (claim) => claim.rank < RANKS.short || !shared.has(wordOf(claim));

  const ambiguous = [...units.ambiguous, ...(everyday.ambiguous ?? [])];
  const entries = units.upheld.filter(isUnshared).map(({ key, text, isSymbol }) => ({
    key: isSymbol ? readKeyOf(key) : `${readKeyOf(key)}-other`,
    text,
  }));
  return {
    synonyms: toSynonyms([...grammarOf(language, everyday), ...entries], labels),
    counts: Object.fromEntries(upheldCounts.filter(isUnshared).map(({ text, exponent }) => [text, exponent])),
    ambiguous,
  };
}
