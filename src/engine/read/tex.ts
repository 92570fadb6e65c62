// Tells a source in TeX, which only an extra reads, from one that merely has TeX's signs, such as `5 \pm 1`.
import { isSpelling } from '../tokens/tokenize.js';
import type { Vocabulary } from '../vocabulary/index.js';

const COMMAND = /^((complex|table)?(qty|num|SI)(range|list|product)?|si|unit|ang|digits|per|text|mathrm)$/;

export const isTeX = (source: string, vocabulary: Vocabulary): boolean =>
  source.includes('\\') &&
  [...source.matchAll(/\\([a-zA-Z]+)/g)].some(
    ([macro, name = '']) =>
      COMMAND.test(name) ||
      (!isSpelling(macro) &&
        (vocabulary.findUnit(name) ?? vocabulary.findKeyword(name, 'prefix')) !== undefined),
  );
