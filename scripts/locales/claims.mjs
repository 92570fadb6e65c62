// Every word that could name a unit or a large count in a language, from each place that we take words from.
import { isSureSymbol } from '../../dist/esm/engine/extras/source-languages/international.js';
import { vocabularyFor } from '../../dist/esm/engine/vocabulary/index.js';
import { compactPatternsOf, isPlaceholder, tidy, unitsOf, wordsOf } from './cldr.mjs';
import { AMERICAN, isUnitKey, keysOf, POWER_IDS, US_KEYS } from './ids.mjs';

export const vocabulary = vocabularyFor([]);

/** Where two units claim a word, the lower rank has it. */
export const RANKS = { everyday: 0, label: 1, long: 2, short: 3 };

/** CLDR's degree of temperature, and its food calorie. */
const ALSO_READ = [
  ['degree', 'generic'],
  ['kilocalorie', 'foodcalorie'],
];

export const PLURAL_FORM = /^(\w+)-(?:zero|one|two|few|many|other|divisor)$/;

export const withoutDot = (word) => word.replace(/\.$/, '');

/** Every pattern of one of CLDR's units or powers, in all plurals, cases and genders. */
export const patternsOf = (unit) =>
  Object.entries(unit)
    .filter(([key]) => key.includes('count-'))
    .map(([, pattern]) => tidy(pattern));

/** A claim says that `text` means the unit with `key`. One without a key is for a unit that we lack. */
export const claimsOf = (table = {}, fields) =>
  Object.entries(table).flatMap(([key, texts = []]) => texts.map((text) => ({ key, text, ...fields })));

function everydayClaims({ names, symbols }) {
  const rank = RANKS.everyday;
  const claims = [...claimsOf(names, { rank }), ...claimsOf(symbols, { rank, isSymbol: true })];
  // Only as a symbol can a word such as EL win over the exaliter.
  const rivals = claims.filter(({ text }) => isSureSymbol(text, vocabulary));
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
function isDistinct(words, key) {
  const isOneLetter = /^\p{Cased}$/u.test(withoutDot(words));
  const isLetters = /^\p{L}[\p{L}\p{M} .׳״'’]*$/u.test(words);
  // Without its accent, the séc. of a Portuguese century is a second.
  const english =
    vocabulary.findUnit(withoutDot(words)) ??
    vocabulary.findUnit(withoutDot(words).normalize('NFD').replace(/\p{M}/gu, ''));
  // The dot of “Min.” goes with its word.
  const addsDot = words.endsWith('.') && english?.unit.name === key && !english?.prefix;
  return isLetters && !isOneLetter && (!english || addsDot);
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
  const pairs = [...keysOf(Object.keys(long), language), ...ALSO_READ];
  const keys = new Map(pairs.map(([key, id]) => [id, key]));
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
      (text) => text.includes('{0}') && isDistinct(wordsOf(text), key) && !inherited.includes(wordsOf(text)),
    );
    const claims = abbreviations.map((text) => shortClaim(key, text));
    if (key) return [...longClaims(key, names), ...claims];
    return [...claims, ...names.map((text) => shortClaim(undefined, text))];
  });
}

export const unitClaims = (language, labels, everyday) => [
  ...everydayClaims(everyday),
  ...labelClaims(labels),
  ...cldrClaims(language, labels),
];

/** From CLDR's compact numbers. The zeros of a pattern such as “000 thousand” are not its word's. */
const compactClaims = (tag, width) =>
  Object.entries(compactPatternsOf(tag, width)).flatMap(([key, pattern]) => {
    const [, zeros, text] = /^(0+) ?([^0;]+)$/.exec(tidy(pattern).replaceAll("'", '')) ?? [];
    return text ? { text, exponent: key.indexOf('-') - zeros.length, rank: RANKS[width] } : [];
  });

/** A letter is no word: the “mil M” of Spanish would take the meters of “5 mil m”. */
const isWords = ({ text }) => !/(?:^| )\p{Cased}\.?$/u.test(text);

export const countClaims = ({ tag }, { counts = {} }) =>
  [
    ...Object.entries(counts).map(([text, exponent]) => ({ text, exponent, rank: RANKS.everyday })),
    ...compactClaims(tag, 'long'),
    ...compactClaims(tag, 'short').filter(({ text }) => text.endsWith('.') || isDistinct(text)),
  ].filter(isWords);
