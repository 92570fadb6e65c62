// Where a parsed text stands in its file, which spells it with character references and its own line endings.
import { decodeHTML } from 'entities/decode';
import type { Mark } from '../../page/extras/marking/index.js';
import { locationOf, type HtmlNode } from './parse.js';

/** Offsets in the file's text. */
export interface Stretch {
  start: number;
  end: number;
}

export interface Place {
  line: number;
  column: number;
}

const UNIT = /&#?\w+;?|\r\n?|<\/[^>]*>|[^]/y;

/** The reference, line ending or character at an offset, and its text. The parser drops a stray end tag. */
function unitAt(html: string, offset: number): { length: number; text: string } {
  UNIT.lastIndex = offset;
  const [raw = ''] = UNIT.exec(html) ?? [];
  if (raw.startsWith('</')) return { length: raw.length, text: '' };
  if (raw.startsWith('\r')) return { length: raw.length, text: '\n' };
  let [length, text] = [raw.length, raw.startsWith('&') ? decodeHTML(raw) : raw];
  // A reference with no semicolon ends before the word does: `&nbspkg`.
  while (text.length > 1 && text.at(-1) === raw[length - 1]) [length, text] = [length - 1, text.slice(0, -1)];
  return { length, text };
}

/** One for each character of a text, as far as the file spells it in one run, and one for an element. */
function stretchesOf(node: HtmlNode, html: string): Stretch[] {
  const { startOffset = 0, endOffset = 0 } = ('sourceCodeLocation' in node && node.sourceCodeLocation) || {};
  if (!('value' in node)) return locationOf(node)?.endTag ? [{ start: startOffset, end: endOffset }] : [];
  const stretches: Stretch[] = [];
  for (let start = startOffset; start < html.length && stretches.length < node.value.length;) {
    const { length, text } = unitAt(html, start);
    if (!node.value.startsWith(text, stretches.length)) break;
    stretches.push(...Array<Stretch>(text.length).fill({ start, end: start + length }));
    start += length;
  }
  return stretches;
}

/** Gives the stretch that holds a mark and nothing else, which for a result is empty. There is none where the parser has mended its markup. */
export function createMarkLocator(html: string): (mark: Mark<HtmlNode>) => Stretch | undefined {
  const known = new Map<HtmlNode, Stretch[]>();
  const locate = (nodes: HtmlNode[], { start, end }: Stretch): Stretch | undefined => {
    const covered = nodes.flatMap((node) => {
      if (!known.has(node)) known.set(node, stretchesOf(node, html));
      const stretches = known.get(node)!;
      if (!('value' in node)) return [stretches[0]];
      const [from, to] = [node === nodes[0] ? start : 0, node === nodes.at(-1) ? end : node.value.length];
      return Array.from({ length: to - from }, (_, index) => stretches[from + index]);
    });
    const isUnbroken = covered.every(
      (one, index) => one && (index === 0 || covered[index - 1]!.end === one.start),
    );
    return isUnbroken ? { start: covered[0]!.start, end: covered.at(-1)!.end } : undefined;
  };
  return ({ kind, nodes, span }) => {
    if (kind === 'found') return locate(nodes, span!);
    const length = span?.end ?? ('value' in nodes[0]! ? nodes[0].value.length : 0);
    const last = locate(nodes, { start: length - 1, end: length });
    return last && { start: last.end, end: last.end };
  };
}

/** Gives the line and column of an offset. It is quick where the offsets come in order. */
export function createPlaceFinder(html: string): (offset: number) => Place {
  const lineStarts = [0, ...Array.from(html.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  let index = 0;
  return (offset) => {
    while (lineStarts[index]! > offset) index--;
    while ((lineStarts[index + 1] ?? Infinity) <= offset) index++;
    return { line: index + 1, column: offset - lineStarts[index]! + 1 };
  };
}
