import { toHTML } from '../../engine/index.js';
import { MARK_ATTRIBUTE } from '../../page/extras/marking/own.js';
import type { Rendering } from '../../page/extras/prerender.js';
import { locationOf, slashOf, type HtmlNode } from './parse.js';
import type { Stretch } from './places.js';

/** Text for a stretch of the page. All between such stretches stays as it was. */
export interface Edit extends Stretch {
  text: string;
}

const NAMED = new Map([
  ['&', '&amp;'],
  ['"', '&quot;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
]);

const reference = (character: string): string => NAMED.get(character) ?? `&#${character.codePointAt(0)};`;

/** A raw line break would bring another kind of line ending into the file. */
const escapeBreaks = (text: string): string => text.replace(/[\r\n]/g, reference);

export const toAscii = (markup: string): string => markup.replace(/\P{ASCII}/gu, reference);

const valueAttribute = (value: string): string =>
  `value="${escapeBreaks(value.replace(/[&"<>]/g, reference))}"`;

const markupOf = ({ result }: Rendering): string => escapeBreaks(toHTML(result));

/** A mark with a value is from then on a quantity like any other. A result has none, since it follows the text before it. */
export function editForMark(stretch: Stretch, rendering: Rendering): Edit {
  const attribute =
    rendering.value === undefined ? `${MARK_ATTRIBUTE}="result"` : valueAttribute(rendering.value);
  return { ...stretch, text: `<unit-text ${attribute}>${markupOf(rendering)}</unit-text>` };
}

export function editsFor(element: HtmlNode, rendering: Rendering, page: string): Edit[] {
  const { startTag, endTag, attrs } = locationOf(element) ?? {};
  if (!startTag) return [];
  const edits: Edit[] = [];
  const replace = (start: number, end: number, text: string): void => {
    if (page.slice(start, end) !== text) edits.push({ start, end, text });
  };

  if (rendering.value !== undefined) {
    const value = valueAttribute(rendering.value);
    const afterName = startTag.startOffset + `<${element.nodeName}`.length;
    if (attrs?.value) replace(attrs.value.startOffset, attrs.value.endOffset, value);
    else replace(afterName, afterName, ` ${value}`);
  }

  const html = markupOf(rendering);
  if (rendering.releasesContent) {
    const slash = slashOf(element, page);
    if (slash !== undefined) replace(slash, slash + 1, '');
    replace(startTag.endOffset, startTag.endOffset, `${html}</${element.nodeName}>`);
    if (endTag) replace(endTag.startOffset, endTag.endOffset, '');
  } else if (endTag) {
    replace(startTag.endOffset, endTag.startOffset, html);
  }
  return edits;
}

export function applyEdits(page: string, edits: readonly Edit[]): string {
  let edited = '';
  let position = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    edited += page.slice(position, start) + text;
    position = end;
  }
  return edited + page.slice(position);
}
