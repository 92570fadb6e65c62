import type { Code, Extension, State, Tokenizer } from 'micromark-util-types';
import { quantityAt } from './quantity.js';

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    unitText: 'unitText';
    unitTextLine: 'unitTextLine';
  }
}

const LESS_THAN = '<'.charCodeAt(0);
const OPENINGS = ['<unit-text', '<digit-text'];
const NEXT_TAG = /.<\/?(unit|digit)-text[^>]*>$/is;

/** micromark has negative codes for line endings, and just above them for the parts of a tab. */
const isLineEnding = (code: number): boolean => code < -2;

const mayOpen = (text: string): boolean =>
  OPENINGS.some((opening) => opening.startsWith(text.slice(0, opening.length).toLowerCase()));

/** Takes in characters up to the next tag of a quantity, and keeps them if they are one whole element. */
const tokenize: Tokenizer = (effects, accept, refuse) => {
  let text = '';

  const start: State = (code) => {
    effects.enter('unitText');
    return lineStart(code);
  };

  function lineStart(code: Code): State | undefined {
    if (code === null) return refuse(code);
    if (!isLineEnding(code)) {
      effects.enter('unitTextLine');
      return inLine(code);
    }
    effects.enter('lineEnding');
    effects.consume(code);
    effects.exit('lineEnding');
    text += '\n';
    return lineStart;
  }

  function inLine(code: Code): State | undefined {
    if (code === null || !mayOpen(text)) return refuse(code);
    if (isLineEnding(code)) {
      effects.exit('unitTextLine');
      return lineStart(code);
    }
    effects.consume(code);
    text += code < 0 ? ' ' : String.fromCharCode(code);
    return text.endsWith('>') && NEXT_TAG.test(text) ? end : inLine;
  }

  function end(code: Code): State | undefined {
    if (!quantityAt(text, 0)) return refuse(code);
    effects.exit('unitTextLine');
    effects.exit('unitText');
    return accept(code);
  }

  return start;
};

export const syntax: Extension = { text: { [LESS_THAN]: { name: 'unitText', tokenize } } };
