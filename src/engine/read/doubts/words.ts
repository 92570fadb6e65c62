import type { Prose, ProseKind } from '../../quantity/model.js';
import type { Explanation } from '../../support/diagnostic.js';
import type { Vocabulary } from '../../vocabulary/index.js';
import type { Input } from '../cursor.js';
import { isEveryday } from '../measures.js';
import type { Doubt } from './doubt.js';

const UNKNOWN = 'is not a known unit';

/** A rule for prose of one kind, whose `explain` gives nothing unless it fits. */
const about =
  (kind: ProseKind, explain: (text: string, input: Input) => Explanation | undefined): Doubt<Prose>['find'] =>
  ({ part, input }) => {
    const explanation = part.kind === kind ? explain(part.prose, input) : undefined;
    return explanation && { ...explanation, span: part.span! };
  };

export const openBracket: Doubt<Prose> = {
  code: 'unbalanced-bracket',
  find: about('unclosed', () => ({ cause: 'has an open bracket', cures: ['close it'] })),
};

export const looseDash: Doubt<Prose> = {
  code: 'ambiguous-number',
  find: about('dash', () => ({
    cause: 'is neither clearly a range nor a minus',
    cures: ['write “to”, a comma, or a minus with no space after it'],
  })),
};

export const unitWithoutNumber: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find: about('stray-unit', () => ({
    cause: 'has no number',
    cures: ['move it outside', 'put its number first'],
  })),
};

export const wordInDigits: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find: about('word', (_, { digitsOnly }) =>
    digitsOnly
      ? { cause: 'is not a number', cures: [{ text: 'use <unit-text> for units', needs: 'unit-text' }] }
      : undefined,
  ),
};

export const wordOfAnotherLanguage: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find: about('word', (word, { context }) => {
    const { sourceLanguage } = context;
    if (sourceLanguage && !sourceLanguage.hasWords) {
      const text = `load the language pack for source-lang="${sourceLanguage.tag}"`;
      return { cause: UNKNOWN, cures: [{ text, needs: 'language-pack' }] };
    }
    const tag = context.extras.languageThatKnows?.(word, context);
    if (!tag) return undefined;
    const text = `set source-lang="${tag}" to read it`;
    return { cause: 'may be in another language', cures: [{ text, needs: 'source-lang' }] };
  }),
};

export const doubtfulInItsLanguage: Doubt<Prose> = {
  code: 'ambiguous-unit',
  find({ part: { span }, input }) {
    const explanation = input.tokens.find(({ start, doubt }) => doubt && start === span?.start)?.doubt;
    return explanation && { ...explanation, span: span! };
  },
};

/** Every way to write a word in capitals and small letters. */
function casesOf(word: string): string[] {
  let spellings = [''];
  for (const letter of word) {
    spellings = spellings.flatMap((start) => [start + letter.toUpperCase(), start + letter.toLowerCase()]);
  }
  return spellings;
}

/** Symbols of one meaning that differ from a short word only in case, or by a plural s. Everyday ones come first. */
function symbolsLike(word: string, vocabulary: Vocabulary): string[] {
  const found = [...casesOf(word), word.replace(/s$/, '')].flatMap((text) => {
    const named = vocabulary.findUnit(text);
    return named && named.ambiguity?.when !== 'always' ? named : [];
  });
  // KG is read, but it is only a way to write kg.
  const named = found.filter(({ unit }) => unit.names);
  const proper = named.length > 0 ? named : found;
  const symbols = [...proper.filter(isEveryday), ...proper].map(
    ({ prefix, unit, symbol = unit.symbol }) => (prefix?.symbol ?? '') + symbol,
  );
  return [...new Set(symbols)];
}

export const misspelledSymbol: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find: about('word', (text, { context: { vocabulary } }) => {
    const word = /^[a-z]{2,4}(?!\p{L})/iu.exec(text)?.[0];
    const symbols = word && !vocabulary.findUnit(word) ? symbolsLike(word, vocabulary) : [];
    return symbols.length > 0 ? { cause: UNKNOWN, cures: [`perhaps ${symbols.join(' or ')}`] } : undefined;
  }),
};

export const prefixAlone: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'rewriting',
  find: about('word', (text, { context: { vocabulary } }) => {
    const prefix = vocabulary.findKeyword(text, 'prefix');
    return (
      prefix && {
        cause: 'is a prefix with no unit',
        cures: [`add one, as in ${prefix.symbol}m`, 'write the whole number'],
      }
    );
  }),
};

export const unknownWord: Doubt<Prose> = {
  code: 'unknown-word',
  allows: 'all',
  find: about('word', () => ({
    cause: UNKNOWN,
    cures: ['check it', 'move it outside', { text: 'add it with <units-register>', needs: 'units-register' }],
  })),
};
