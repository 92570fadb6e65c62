import type { TypesetResult } from '../pipeline.js';
import { speechOf, textOf, type TypesetNode } from '../typeset/tree.js';

/** Plain text: no blanks, gaps as no-break spaces, powers as Unicode superscripts. */
export const toText = ({ tree }: TypesetResult): string => textOf(tree);

/** One phrase for assistive technology. */
export const toSpeech = ({ tree }: TypesetResult): string =>
  speechOf(tree)
    .replace(/\s{2,}/g, ' ')
    .replace(/ (?=[,.;)](?!\d))|(?<=\() /g, '')
    .trim();

/** What a selection should copy: the plain text, with each grouped number in one piece. */
export const copyOf = (nodes: readonly TypesetNode[]): string =>
  nodes
    .map(({ kind, text, children }) => (kind === 'group' ? '' : children ? copyOf(children) : text))
    .join('');

/** What has to stand unseen before and after a raised or lowered text: copied, 10<sup>3</sup> would become 103. */
export function copiedAround(text: string, shown: string): [open: string, close: string] {
  const open = /^\^?\(/.exec(text)?.[0];
  return open ? [open, ')'] : [/\d/.test(shown) ? '^' : '', ''];
}
