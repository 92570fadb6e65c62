import type { Prose, ProseKind } from '../../quantity/model.js';
import type { Vocabulary } from '../../vocabulary/index.js';
import type { Input } from '../cursor.js';
import type { Doubt } from './doubt.js';

/** A rule for prose of one kind, whose `explain` gives the problem if it fits. */
const about =
  (kind: ProseKind, explain: (text: string, input: Input) => string | undefined): Doubt<Prose>['find'] =>
  ({ part, input }) => {
    const problem = part.kind === kind ? explain(part.prose, input) : undefined;
    return problem === undefined ? undefined : { span: part.span!, problem };
  };

export const openBracket: Doubt<Prose> = {
  code: 'unbalanced-bracket',
  examples: ['5 W/(m K'],
  find: about('unclosed', () => 'has an open bracket: close it'),
};

export const looseDash: Doubt<Prose> = {
  code: 'ambiguous-number',
  examples: ['5 in. - 9 in.', '12V-5A', 'Weight – 5 kg'],
  find: about(
    'dash',
    () => 'is neither clearly a range nor a minus: write “to”, a comma, or a minus with no space after it',
  ),
};

export const unitWithoutNumber: Doubt<Prose> = {
  code: 'unknown-word',
  examples: ['K 7', 'a pinch'],
  allows: 'all',
  find: about('stray-unit', () => 'has no number: move it outside, or put its number first'),
};

export const wordInDigits: Doubt<Prose> = {
  code: 'unknown-word',
  examples: [],
  allows: 'all',
  find: about('word', (_, { digitsOnly }) =>
    digitsOnly ? 'is not a number: use <unit-text> for units' : undefined,
  ),
};

export const wordOfAnotherLanguage: Doubt<Prose> = {
  code: 'unknown-word',
  examples: ['15 Minuten'],
  allows: 'all',
  find: about('word', (word, { context }) => {
    const { sourceLanguage } = context;
    if (sourceLanguage && !sourceLanguage.hasWords) {
      return `is not a known unit: load the language pack for source-lang="${sourceLanguage.tag}"`;
    }
    const tag = context.extras.languageThatKnows?.(word, context);
    return tag && `may be in another language: set source-lang="${tag}" to read it`;
  }),
};

export const doubtfulInItsLanguage: Doubt<Prose> = {
  code: 'ambiguous-unit',
  examples: [],
  find({ part: { span }, input }) {
    const problem = input.tokens.find(({ start, doubt }) => doubt && start === span?.start)?.doubt;
    return problem === undefined ? undefined : { span: span!, problem };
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

/** Symbols of one meaning that differ from a short word only in case, or by a plural s. */
function symbolsLike(word: string, vocabulary: Vocabulary): string[] {
  const symbols = [...casesOf(word), word.replace(/s$/, '')].flatMap((text) => {
    const named = vocabulary.findUnit(text);
    if (!named || named.ambiguity?.when === 'always') return [];
    return (named.prefix?.symbol ?? '') + (named.symbol ?? named.unit.symbol);
  });
  return [...new Set(symbols)];
}

export const misspelledSymbol: Doubt<Prose> = {
  code: 'unknown-word',
  examples: ['5 Kg', '900 mhz', '5 cms'],
  allows: 'all',
  find: about('word', (text, { context: { vocabulary } }) => {
    const word = /^[a-z]{2,4}(?!\p{L})/iu.exec(text)?.[0];
    const symbols = word && !vocabulary.findUnit(word) ? symbolsLike(word, vocabulary) : [];
    return symbols.length > 0 ? `is not a known unit: perhaps ${symbols.join(' or ')}` : undefined;
  }),
};

export const prefixAlone: Doubt<Prose> = {
  code: 'unknown-word',
  examples: ['10k'],
  allows: 'rewriting',
  find: about('word', (text, { context: { vocabulary } }) => {
    const prefix = vocabulary.findKeyword(text, 'prefix');
    return prefix && `is a prefix with no unit: add one, as in ${prefix.symbol}m, or write the whole number`;
  }),
};

export const unknownWord: Doubt<Prose> = {
  code: 'unknown-word',
  examples: ['5 apples', '3 mg/tablet'],
  allows: 'all',
  find: about(
    'word',
    () => 'is not a known unit: check it, move it outside, or add it with <units-register>',
  ),
};
