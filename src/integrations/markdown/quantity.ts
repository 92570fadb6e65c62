// What both Markdown plugins take for a quantity.
import { parseFragment } from 'parse5';
import { withoutBackticks } from '../../page/content/code-span.js';

const ATTRIBUTES = String.raw`(?:\s+[a-z_:@][\w.:-]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'=<>\x60]+))?)*\s*`;
const CONTENT = String.raw`(?:(?!</?(?:unit|digit)-text[\s/>])[^])*`;
const QUANTITY = new RegExp(String.raw`(<(unit-text|digit-text)${ATTRIBUTES}>)(${CONTENT})(</\2\s*>)`, 'iy');
const TAG = new RegExp(String.raw`(<[a-z][\w-]*${ATTRIBUTES}/?>|</[a-z][\w-]*\s*>|<!--[^]*?-->)`, 'i');

/** A tag as it was written, or the text between tags with its character references resolved. */
export interface Piece {
  isTag: boolean;
  value: string;
}

function resolveReferences(text: string): string {
  if (!text.includes('&')) return text;
  const [node] = parseFragment(text.replaceAll('<', '&lt;')).childNodes;
  return node && 'value' in node ? node.value : text;
}

function piecesOf(content: string): Piece[] {
  // Splitting at a group leaves the tags at the odd places.
  return withoutBackticks(content)
    .split(TAG)
    .map((value, index) =>
      index % 2 === 1 ? { isTag: true, value } : { isTag: false, value: resolveReferences(value) },
    )
    .filter(({ value }) => value !== '');
}

/** The whole element that starts at `position`, if its end tag is in the same text. */
export function quantityAt(text: string, position: number): { length: number; pieces: Piece[] } | undefined {
  QUANTITY.lastIndex = position;
  const match = QUANTITY.exec(text);
  if (!match) return undefined;
  const [whole, start = '', , content = '', end = ''] = match;
  const pieces = [{ isTag: true, value: start }, ...piecesOf(content), { isTag: true, value: end }];
  return { length: whole.length, pieces };
}
