import type { Context } from '../context.js';
import { localeOf } from '../locale.js';
import type { Token } from '../read/tokens.js';
import { findPack } from './packs.js';

/** The language in which a source is written. */
export interface SourceLanguage {
  /** Normalized, as in `en-us`. */
  tag: string;
  decimalMark: '.' | ',';
  /** Its words are known: it is English, or its pack is loaded. */
  hasWords: boolean;
  /** Replaces the language's words by tokens that the English grammar reads. */
  translate(tokens: Token[]): Token[];
}

export function sourceLanguageOf(tag: string): SourceLanguage {
  return {
    tag,
    decimalMark: localeOf(tag).decimalMark,
    hasWords: findPack(tag) !== undefined,
    translate: (tokens) => tokens,
  };
}

/** The tag of a loaded pack under which `text` would be read. The page's language is tried first. */
export function languageThatKnows(text: string, { labels }: Context): string | undefined {
  const pack = findPack(labels.tag);
  return pack && Object.values(pack.labels).includes(text) ? pack.tag : undefined;
}
