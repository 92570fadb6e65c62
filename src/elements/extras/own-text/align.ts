// Says which characters of a drawing are the ones that the author typed.

/** A stretch of the typed text. */
export interface Span {
  start: number;
  end: number;
}

const TOKEN = /\d+(?:[.,]\d+)*|\p{L}[\p{L}\p{M}]*|\s+|[^]/gu;

/** A space that is as wide as any other in a gap. A thin one would not be. */
const SPACE = /[ \t\n\r]+|\xa0/;

/** Numbers, words, runs of spaces, and single signs. */
export const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

const isWord = (token: string): boolean => /^[\d\p{L}]/u.test(token);

/** Where a sign or a space is typed, within these bounds. */
function findSign(token: string, typed: string, { start, end }: Span): Span | undefined {
  const between = typed.slice(start, end);
  const same = token.trim() ? token : SPACE.exec(between)?.[0];
  if (!same || !between.includes(same)) return undefined;
  const index = start + between.indexOf(same);
  return { start: index, end: index + same.length };
}

/**
 * For each token that is drawn, where it is typed, or nothing for a sign or a gap that is not. The whole is nothing
 * if a number or a word is not typed, since the reader must be able to find what the page shows.
 */
export function align(drawn: readonly string[], typed: string): (Span | undefined)[] | undefined {
  const spans: (Span | undefined)[] = [];
  let reached = 0;
  const addSigns = (count: number, end: number): void => {
    while (spans.length < count) {
      const span = findSign(drawn[spans.length]!, typed, { start: reached, end });
      spans.push(span);
      reached = span?.end ?? reached;
    }
  };

  for (const [index, token] of drawn.entries()) {
    if (!isWord(token)) continue;
    const start = typed.indexOf(token, reached);
    if (start < 0) return undefined;
    addSigns(index, start);
    reached = start + token.length;
    spans.push({ start, end: reached });
  }
  addSigns(drawn.length, typed.length);
  return spans;
}
