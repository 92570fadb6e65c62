import type { ValidSettings } from '../settings.js';
import type { NodeKind } from '../typeset/tree.js';

const FONTS: Record<string, string> = {
  normal: 'font-weight:normal;font-style:normal;',
  bold: 'font-weight:bold;',
  italic: 'font-style:italic;',
  sans: 'font-family:sans-serif;',
  serif: 'font-family:serif;',
  // Named twice, or browsers shrink it to their default size for code.
  mono: 'font-family:monospace,monospace;',
};

/** The `color` and `font` settings as CSS declarations. */
export const styleOf = ({ color, font = '' }: ValidSettings): string =>
  font.replace(/(\w+)\W*/g, (_, word: string) => FONTS[word]!) + (color ? `color:${color}` : '');

/** A gap's width as a CSS length. */
export const widthOf = (size: number): string => `${(size / 18).toFixed(4)}em`;

/** The classes by which the elements' styles give a gap its width, in text and in MathML alike. */
export const gapClasses = (kind: NodeKind, size: number): string => `gap ${kind} size${size}`;
