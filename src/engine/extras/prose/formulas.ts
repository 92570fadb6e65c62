/** A price is no formula: the opening `$` has no space after it, and the closing one none before it and no digit after. */
const FORMULA =
  /\\\([^]{0,2000}?\\\)|\\\[[^]{0,2000}?\\\]|\$\$[^]{1,2000}?\$\$|\$[^\s$]([^$\n]{0,400}[^\s$])?\$(?!\d)/g;

/** TeX is no prose. This puts in its place as many of the character that stands for an image. */
export const withoutFormulas = (text: string): string =>
  text.replace(FORMULA, ({ length }) => '\ufffc'.repeat(length));
