// The parser's own constructs read a quantity's tags, escapes and references, be it Markdown's parser or MDX's.
// All else in the content is taken as it stands.
import type { Code, Construct, Extension, State, Tokenizer } from 'micromark-util-types';
import { usageOf } from '../../engine/extras/internal.js';
import { MAX_LENGTH } from '../../engine/internal.js';
import { withoutBackticks } from '../../page/content/code-span.js';
import { mayQuoteMarkup } from './code-spans.js';
import { commandAt, hasMacro, isTeXSpace } from './tex.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    unitTextAhead: 'unitTextAhead';
    unitTextContent: 'unitTextContent';
    unitTextCharacters: 'unitTextCharacters';
    unitTextCommand: 'unitTextCommand';
  }
}

const OUR_START_TAG = /^<(unit-text|digit-text)[\s>]$/i;
const OUR_NEXT_TAG = /<(\/?(?:unit|digit)-text)[\s/>]$/i;
/** MDX stops the build at a `<` that starts no tag, as in `<5 mg`. */
const TAG = /^<(\/?[a-z][\w.:-]*(\s.*|\/)?|!--.*--)>$/is;
const MAX_ARGUMENTS = 3;
const LESS_THAN = '<'.charCodeAt(0);
const BACKSLASH = '\\'.charCodeAt(0);
const SYNTAX = new Set(['\\', '&', '{', '<', '\n']);

/** micromark has negative codes for line endings, and just above them for the parts of a tab. */
function characterOf(code: number): string {
  if (code >= 0) return String.fromCharCode(code);
  return code < -2 ? '\n' : ' ';
}

/** For `effects.check`. It reads until `judge` answers for the text so far, and fails where the text ends. */
const lookahead = (judge: (text: string, last: string) => boolean | undefined): Construct => ({
  partial: true,
  tokenize(effects, accept, refuse) {
    let text = '';
    effects.enter('unitTextAhead');
    return function next(code): State | undefined {
      if (code === null) return refuse(code);
      const last = characterOf(code);
      text += last;
      const verdict = judge(text, last);
      if (verdict !== undefined) return verdict ? accept(code) : refuse(code);
      effects.consume(code);
      return next;
    };
  },
});

const isTag = lookahead((text, last) => {
  if (last === '>') return TAG.test(text);
  return last === '<' && text.length > 1 ? false : undefined;
});

const isOurNextTag = lookahead((text, last) =>
  /[\s>]/.test(last) ? OUR_NEXT_TAG.exec(text)?.index === 0 : undefined,
);

const tokenize: Tokenizer = function (effects, accept, refuse) {
  const start = this.now();
  let name = '';
  let typed = '';
  let isCodeSpan = false;

  const isStartTag = lookahead((text, last) => {
    if (text.length === 1 || /[\w-]/.test(last)) return undefined;
    name = OUR_START_TAG.exec(text)?.[1]?.toLowerCase() ?? '';
    return name !== '';
  });

  const isClosed = lookahead((text) => {
    const next = OUR_NEXT_TAG.exec(text.slice(-'</digit-text>'.length));
    if (!next) return undefined;
    const content = text.slice(0, -next[0].length);
    typed = content;
    isCodeSpan = withoutBackticks(content) !== content;
    return content !== '' && !mayQuoteMarkup(content) && next[1]?.toLowerCase() === `/${name}`;
  });

  const isSpace = lookahead((text) => (text.length < 2 ? undefined : isTeXSpace(text, typed)));

  const byParser =
    (then: State, otherwise: State): State =>
    (code) => {
      const constructs = [this.parser.constructs.text[code ?? ''] ?? []].flat();
      const others = constructs.filter((construct) => construct !== quantity);
      return others.length > 0 ? effects.attempt(others, then, otherwise)(code) : otherwise(code);
    };

  const afterStartTag: State = (code) => {
    const closesItself = this.sliceSerialize({ start, end: this.now() }).endsWith('/>');
    return closesItself ? refuse(code) : effects.check(isClosed, contentStart, refuse)(code);
  };

  const isSyntax = (code: number): boolean =>
    SYNTAX.has(characterOf(code)) || (isCodeSpan && characterOf(code) === '`');

  function contentStart(code: Code): State | undefined {
    effects.enter('unitTextContent');
    return content(code);
  }

  function content(code: Code): State | undefined {
    if (code === null) return refuse(code);
    const syntax = byParser(content, charactersStart);
    if (code === BACKSLASH) return effects.check(isSpace, charactersStart, syntax)(code);
    // In MDX, a macro's argument is no expression.
    if (characterOf(code) === '{' && hasMacro(typed)) return charactersStart(code);
    if (code !== LESS_THAN) return isSyntax(code) ? syntax(code) : charactersStart(code);
    return effects.check(isOurNextTag, contentEnd, effects.check(isTag, syntax, charactersStart))(code);
  }

  function charactersStart(code: Code): State {
    effects.enter('unitTextCharacters');
    effects.consume(code);
    return characters;
  }

  function characters(code: Code): State | undefined {
    if (code !== null && !isSyntax(code)) {
      effects.consume(code);
      return characters;
    }
    effects.exit('unitTextCharacters');
    return content(code);
  }

  function contentEnd(code: Code): State | undefined {
    effects.exit('unitTextContent');
    return accept(code);
  }

  return effects.check(isStartTag, byParser(afterStartTag, refuse), refuse);
};

/** A start tag and its content, where the end tag follows in the same paragraph. */
const quantity: Construct = { name: 'unitText', tokenize };

/** A command of siunitx or ConTeXt, in a quantity or in running text. */
const command: Construct = {
  name: 'unitTextCommand',
  tokenize(effects, accept, refuse) {
    let [left, depth, closed] = [0, 0, 0];
    let isNamed = false;
    const isCommand = lookahead((text, last) => {
      left = text.length;
      if (!isNamed && (left === 1 || /[a-z]/i.test(last))) return undefined;
      isNamed ||= usageOf(text.slice(0, -1)) !== undefined;
      if (last === '{') depth++;
      if (last === '}') depth--;
      if (!isNamed || last === '\n' || left > MAX_LENGTH || depth < 0) return false;
      // Braces among the options close no argument.
      if (last !== '}' || depth > 0 || text.lastIndexOf('[') > text.lastIndexOf(']')) return undefined;
      if (commandAt(text, 0) === text) return true;
      return ++closed < MAX_ARGUMENTS ? undefined : false;
    });
    const inside: State = (code) => {
      effects.consume(code);
      if (--left > 0) return inside;
      effects.exit('unitTextCommand');
      return accept;
    };
    const start: State = (code) => {
      effects.enter('unitTextCommand');
      return inside(code);
    };
    return effects.check(isCommand, start, refuse);
  },
};

export const syntax: Extension = { text: { [LESS_THAN]: quantity, [BACKSLASH]: command } };
