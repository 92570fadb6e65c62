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
