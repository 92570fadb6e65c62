import type { Explanation } from '../support/diagnostic.js';
import type { Factor, Span } from '../quantity/model.js';
import { normalize } from './normalize.js';

export type TokenKind =
  /** Digits, with any dots and commas between them. */
  | 'number'
  | 'word'
  /** A run of superscripts. */
  | 'raised'
  /** A run of subscripts. */
  | 'lowered'
  /** A vulgar fraction, such as ½. */
  | 'fraction'
  | 'sign';

/** `start` and `end` index the source as it was typed. */
export interface Token extends Span {
  kind: TokenKind;
  /** In one spelling: `-` for any dash, `±` for `+/-`. A word of the source's language has its English one. */
  text: string;
  /** A space stands before it. */
  spaced: boolean;
  /** The unit that these words name in the source's language. */
  unit?: Factor[];
  /** These words stand before the number, and belong to the unit after it: the 時速 of 時速120キロメートル. */
  leads?: boolean;
  /** A doubt has taken it out, so no rule reads it. */
  withdrawn?: boolean;
  /** The power of ten that these words name in the source's language: 6 for млн. */
  exponent?: number;
  /** Why the source's language has withdrawn it, as the `problem` of a finding. */
  doubt?: Explanation;
}

/** Scripts that run words together. Each of their letters is a token, and a name is a run of them. */
const UNSPACED_LETTER = String.raw`[\p{sc=Han}\p{scx=Hira}\p{sc=Hangul}\p{sc=Thai}\p{sc=Khmr}\p{sc=Mymr}]`;
const SPACED_LETTER = String.raw`(?:(?!${UNSPACED_LETTER}|[ₐ-ₜ])[\p{L}\p{M}])`;

/** The x of `10cmx20cm`, the sqrt of `sqrtHz` and the CO of `kgCO2` are words of their own. */
const wordOf = (letter: string): string =>
  String.raw`sqrt|(?:root|rt)(?=Hz)|${letter}+?(?=x\d|CO[2₂])|${letter}+`;

/** What keyboards and TeX write for a sign. */
const SPELLINGS = new Map(
  Object.entries({
    '+-': '±',
    '+/-': '±',
    '...': '…',
    '<=': '≤',
    '>=': '≥',
    '<<': '≪',
    '>>': '≫',
    "''": '"',
    '\\pm': '±',
    '\\mp': '∓',
    '\\times': '×',
    '\\cdot': '·',
    '\\approx': '≈',
    '\\sim': '∼',
    '\\le': '≤',
    '\\leq': '≤',
    '\\ge': '≥',
    '\\geq': '≥',
    '\\%': '%',
    '\\mu': 'µ',
    '\\Omega': 'Ω',
    '\\AA': 'Å',
    '_\\odot': '⊙',
    '_{\\odot}': '⊙',
    '_\\oplus': '⊕',
    '_{\\oplus}': '⊕',
    '_☉': '☉',
    '_⊙': '⊙',
    '_⊕': '⊕',
    '^\\circ': '°',
    '^{\\circ}': '°',
  }),
);

export const isSpelling = (text: string): boolean => SPELLINGS.has(text);

/** A command of TeX ends with its last letter. */
const patternOf = (spelling: string): string =>
  spelling.replace(/[\\^{}+.]/g, '\\$&').replace(/[a-z]$/i, '$&(?![a-z])');

const TEX_THIN_SPACE = '\\,';

/** The first pattern that matches gives the token. */
const PATTERNS: Record<TokenKind, string> = {
  number: String.raw`\d+(?:[.,]\d+)*`,
  raised: '[⁺⁻]?[⁰¹²³⁴-⁹]+',
  lowered: '[₀-₉ₐ-ₜ]+',
  fraction: '[¼-¾⅐-⅞]',
  word: `${wordOf(SPACED_LETTER)}|${UNSPACED_LETTER}`,
  sign: [...SPELLINGS.keys(), TEX_THIN_SPACE].map(patternOf).join('|') + String.raw`|\*\*|\.\.|\S`,
};

const KINDS = Object.keys(PATTERNS) as TokenKind[];

const anyOf = (patterns: typeof PATTERNS): RegExp =>
  new RegExp(KINDS.map((kind) => `(${patterns[kind]})`).join('|'), 'gu');

/** For text that needed no normalizing. Compiling all of Unicode's letters takes as long as typesetting dozens of quantities. */
const LATIN_TOKEN = anyOf({ ...PATTERNS, word: wordOf('[A-Za-zµ]') });

let anyToken: RegExp | undefined;

export function tokenize(source: string): Token[] {
  const { text, offsets } = normalize(source);
  const tokens: Token[] = [];
  const pattern = offsets ? (anyToken ??= anyOf(PATTERNS)) : LATIN_TOKEN;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const found = match[0];
    if (found === TEX_THIN_SPACE) continue;
    const first = match.index;
    const last = first + found.length - 1;
    tokens.push({
      kind: KINDS[match.indexOf(found, 1) - 1]!,
      text: SPELLINGS.get(found) ?? found,
      spaced: text[first - 1] === ' ' || text.endsWith(TEX_THIN_SPACE, first),
      start: offsets?.[first] ?? first,
      end: (offsets?.[last] ?? last) + 1,
    });
  }
  return tokens;
}

/** Makes one token, which no rule reads, of all those in each span. */
export function withdraw(tokens: readonly Token[], spansInOrder: Span[]): Token[] {
  let index = 0;
  return tokens.flatMap((token, position) => {
    while (index < spansInOrder.length && spansInOrder[index]!.end <= token.start) index++;
    const span = spansInOrder[index];
    if (!span || token.start < span.start) return token;
    const { start, end } = span;
    // One translated word may be two tokens that start together.
    return token.start === start && tokens[position - 1]?.start !== start
      ? { kind: 'sign', text: '', spaced: token.spaced, withdrawn: true, start, end }
      : [];
  });
}
