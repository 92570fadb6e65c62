import { findLabel } from '../../language/labels.js';
import type { Factor } from '../../quantity/model.js';
import type { Token } from '../../tokens/tokenize.js';
import { foldName, foldSymbol } from './fold.js';
import { isInternational, isSureSymbol } from './international.js';
import { findCompound, findDivisor, findInflected, findSymbol, findTerm } from './names.js';
import { merge, readAs, readLongest, withdraw, type Replacement, type Source, type Words } from './source.js';

/**
 * A word becomes a symbol only where that is international or the labels have one. Otherwise it stays, and so does
 * a symbol of the language that it is shown in, such as the French Go.
 */
export function toFactors(source: Source, unit: Factor[], text: string): Factor[] {
  const word = { text };
  const isOwnSymbol = source.isShownAsWritten && source.book.symbols.has(foldSymbol(text));
  return unit.map(({ isLetters, ...factor }) => {
    if (isLetters && source.isShownAsWritten) return { ...factor, isLetters, word };
    // What is not sure is spoken as it is written.
    if (factor.ambiguity) return { unit: factor.unit, ambiguity: factor.ambiguity, symbol: text, word };
    const isLabelled = findLabel(source.labels, factor.unit!.name) !== undefined;
    return isLabelled || (isInternational(factor) && !isOwnSymbol) ? { ...factor } : { ...factor, word };
  });
}

/** Whether English reads the text, and must be left to: a valid symbol is never swapped for another. */
function isLeftToEnglish({ book: { vocabulary } }: Source, text: string, [first, second]: Factor[]): boolean {
  const english = vocabulary.findUnit(text);
  if (!english) return false;
  if (english.unit.registered || vocabulary.registers(text, english.unit)) return true;
  const isSame = english.unit === first?.unit && english.prefix === first.prefix && !first.power && !second;
  return isSame && english.symbol !== undefined && !english.ambiguity;
}

/** Folded, “kílógramm á” would be the genitive “kílógramma”. */
function endsInJoint({ tokens, book }: Source, { start, end }: Words): boolean {
  const { text, spaced } = tokens[end - 1]!;
  return end > start + 1 && spaced && [...book.joints.values()].some((words) => words.has(foldName(text)));
}

/** The unit that some words name in the source's language. */
function findUnit(source: Source, words: Words): Factor[] | undefined {
  const { text, folded, start, end } = words;
  const { book } = source;
  let unit = findSymbol(foldSymbol(text), book);
  if (!unit && !isSureSymbol(text, book.vocabulary)) {
    const isOneWord = end === start + 1;
    unit = findTerm(folded, book) ?? (isOneWord ? findCompound(folded, book) : undefined);
    unit ??= findInflected(text, folded, book);
  }
  return unit && !isLeftToEnglish(source, text, unit) && !endsInJoint(source, words) ? unit : undefined;
}

/** “180 Grad C” is no product of degrees and coulombs. */
function readScale(source: Source, words: Words, unit: Factor[]): Replacement | undefined {
  const next = source.tokens[words.end];
  if (unit[0]?.unit?.name !== 'degree' || next?.kind !== 'word') return undefined;
  const scale = source.book.vocabulary.findUnit('°' + next.text);
  return scale && readAs(source, { ...words, end: words.end + 1 }, { unit: [{ unit: scale.unit }] });
}

export function readUnit(source: Source, start: number): Replacement | undefined {
  return readLongest(source, start, (words) => {
    if (
      source.book.ambiguous.has(words.folded) &&
      !source.book.vocabulary.findUnit(words.text)?.unit.registered
    ) {
      return withdraw(source, words, {
        cause: 'has two meanings in this language',
        cures: ['write the unit’s English name'],
      });
    }
    const unit = findUnit(source, words);
    if (!unit) return undefined;
    return (
      readScale(source, words, unit) ?? readAs(source, words, { unit: toFactors(source, unit, words.text) })
    );
  });
}

/** The unit of a translated token, or the one that English reads in it. */
export function unitOf({ book }: Source, token?: Token): Factor[] | undefined {
  if (!token || token.withdrawn || token.exponent !== undefined) return undefined;
  if (token.unit) return token.unit;
  const named = book.vocabulary.findUnit(token.text);
  return named && [{ ...named }];
}

/** The unit that starts at a token, in either language. */
export function unitAt(source: Source, start: number): { unit: Factor[]; end: number } | undefined {
  const replacement = readUnit(source, start);
  const unit = unitOf(source, replacement?.tokens[0] ?? source.tokens[start]);
  return unit && { unit, end: replacement?.end ?? start + 1 };
}

/** Words that divide by a unit, as “per” and that unit. One word may say both: “sekunnissa”. */
export function readDivisor(source: Source, start: number): Replacement | undefined {
  if (source.tokens[start]?.kind !== 'word') return undefined;
  return readLongest(source, start, (words) => {
    const divisor = findDivisor(words.folded, false, source.book);
    if (!divisor || isSureSymbol(words.text, source.book.vocabulary)) return undefined;
    const unit = merge(source, words, { unit: toFactors(source, divisor, words.text) });
    const per: Token = { kind: 'word', text: 'per', spaced: true, start: unit.start, end: unit.start };
    return { tokens: [per, unit], end: words.end };
  });
}

/** A power word beside a symbol: “кв. км”, “km cuadrados”. Beside a name, it is read with that name. */
export function readPowerWord(source: Source, start: number, previous?: Token): Replacement | undefined {
  const { powersBefore, powersAfter, vocabulary } = source.book;
  return readLongest(source, start, (words) => {
    if (isSureSymbol(words.text, vocabulary)) return undefined;
    const before = powersBefore.get(words.folded);
    const after = powersAfter.get(words.folded);
    if (before && unitAt(source, words.end)) {
      return readAs(source, words, { text: before === '2' ? 'square' : 'cubic' });
    }
    if (after && unitOf(source, previous)) {
      return readAs(source, words, { text: after === '2' ? 'squared' : 'cubed' });
    }
    return undefined;
  });
}
