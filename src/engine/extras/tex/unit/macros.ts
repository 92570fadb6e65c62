// What the macros and the letters of a unit name. The vocabulary knows nearly all of siunitx's, by the same words.
import type { Factor } from '../../../quantity/model.js';
import { normalize } from '../../../tokens/normalize.js';
import { isSI, type Entry, type Vocabulary } from '../../../vocabulary/index.js';

/** siunitx's abbreviations are one of these after the letter of a prefix: `\mL`, `\pH`, `\kohm`. */
const ABBREVIATED = /^([afpnumcdhkMGT]?)(A|C|F|H|Hz|J|K|L|N|Pa|V|W|eV|g|l|m|mol|ohm|s)$/;

/** Constants of nature that version 2 has as units. They are shown, and not converted. */
const CONSTANTS = new Map<string, { name: string; qualifier?: string }>(
  Object.entries({
    bohr: { name: 'a', qualifier: '0' },
    clight: { name: 'c', qualifier: '0' },
    electronmass: { name: 'm', qualifier: 'e' },
    elementarycharge: { name: 'e' },
    planckbar: { name: 'ℏ' },
  }),
);

/** Macros that only stand for a character. */
export const CHARACTERS = new Map(
  Object.entries({
    '\\%': '%',
    '\\$': '$',
    '\\#': '#',
    '\\AA': 'Å',
    '\\Omega': 'Ω',
    '\\circ': '°',
    '\\ell': 'ℓ',
    '\\euro': '€',
    '\\mu': 'µ',
    '\\odot': '☉',
    '\\oplus': '⊕',
    '\\pounds': '£',
    '\\sigma': 'σ',
    '\\textdegree': '°',
    '\\textmu': 'µ',
    '\\textohm': 'Ω',
    '\\textperthousand': '‰',
    '\\upmu': 'µ',
  }),
);

export const prefixOfMacro = (name: string, vocabulary: Vocabulary): Entry | undefined =>
  vocabulary.meaningsOfWord(name).find(({ category }) => category === 'prefix');

/** siunitx's liter is L, however it is typed. */
const inStyle = (factor: Factor): Factor =>
  factor.unit?.name === 'liter' ? { ...factor, symbol: 'L' } : factor;

function abbreviationOf(name: string, vocabulary: Vocabulary): Factor | undefined {
  const [, letter = '', stem] = ABBREVIATED.exec(name) ?? [];
  const unit = stem && [...vocabulary.meaningsOfSymbol(stem), ...vocabulary.meaningsOfWord(stem)].find(isSI);
  return unit ? { prefix: vocabulary.findKeyword(letter, 'prefix'), unit } : undefined;
}

function isRegistered(name: string, vocabulary: Vocabulary): boolean {
  const unit = vocabulary.findUnit(name)?.unit;
  return unit !== undefined && (unit.registered === true || vocabulary.registers(name, unit));
}

/** The unit that a macro stands for: the page's own, siunitx's, or any other that has this name or symbol. */
export function unitOfMacro(name: string, vocabulary: Vocabulary): Factor | undefined {
  const named = vocabulary.findUnit(name);
  if (isRegistered(name, vocabulary)) return { ...named };
  const constant = CONSTANTS.get(name);
  if (constant) return { literal: { text: constant.name }, qualifier: constant.qualifier };
  const factor = abbreviationOf(name, vocabulary) ?? named;
  return factor && inStyle({ ...factor });
}

/** siunitx's other macros that are no long word. */
const SHORT = ['bar', 'barn', 'bel', 'bit', 'dB', 'day', 'deg', 'kWh', 'lux', 'min', 'mmHg'];

/** Outside a command, a macro that only spells some unit's symbol is as likely TeX's own: `\dag`, `\psi`, `\sec`. */
export function isSureAlone(name: string, vocabulary: Vocabulary): boolean {
  const named = vocabulary.findUnit(name);
  const isLongWord = named !== undefined && named.symbol === undefined && name.length > 3;
  return isLongWord || isRegistered(name, vocabulary) || ABBREVIATED.test(name) || SHORT.includes(name);
}

/** Letters, which are shown as they are typed. */
export function unitOfLetters(typed: string, vocabulary: Vocabulary): Factor {
  const { text } = normalize(typed);
  if (/^\p{Sc}$/u.test(text)) return { currency: text };
  const named = vocabulary.findUnit(text);
  if (!named) return { literal: { text } };
  const isAsTyped =
    (named.prefix?.symbol ?? '') + (named.symbol ?? named.unit.symbol) === text || /^['"]$/.test(text);
  return isAsTyped ? { ...named } : { ...named, shownAs: text };
}
