import type { ValidSettings } from '../settings/declarations.js';
import type { StopName } from '../typeset/tree.js';

/** A box or a MathML element. */
interface Styled {
  kind?: string;
  size?: number;
  stop?: StopName;
}

const SMALL_DIGITS =
  'font-size:.6em;line-height:0;font-variant-numeric:lining-nums;-webkit-text-stroke-width:.025em';

/** CSS that the elements and `toHTML` share, so that an element can take the place of that markup unnoticed. */
export const LOOKS = {
  // In capitals, mW is MW.
  quantity: 'white-space:nowrap;text-transform:none;font-variant-caps:normal',
  // So that every digit is as wide as a blank.
  tabular: 'font-variant-numeric:tabular-nums;font-kerning:none',
  // A gap is a no-break space, so that it is copied and found. font-size-adjust takes the space's own width
  // away and, unlike font-size, leaves the em to give it an exact one.
  gap: 'font-size-adjust:0;line-height:0;letter-spacing:0;text-justify:none',
  // TeX's size and height, so that a quantity matches a formula beside it.
  sup: 'font-size:.7em;line-height:0;vertical-align:.56em',
  // The ² of most fonts is 0.6 em, and is enlarged to match.
  superior: 'font-size:1.167em;line-height:0;vertical-align:.04em',
  sub: 'font-size:.7em;line-height:0;vertical-align:-.24em',
  // The proportions of the ½ in most fonts. Digits that are only scaled down would be too light.
  numerator: `${SMALL_DIGITS};vertical-align:.46em`,
  slash: 'margin:0 -.05em',
  denominator: SMALL_DIGITS,
  // Under any font-size-adjust, Chromium may draw text of no size at its full size.
  unseen: 'font-size:0;font-size-adjust:none;line-height:0;letter-spacing:0;word-spacing:0',
  break: 'white-space:normal',
  fraction: 'display:inline-block;font-size:.72em;line-height:1.2;text-align:center;vertical-align:-.62em',
  limits:
    'display:inline-block;font-size:.72em;line-height:.95;margin:-.5em 0;text-align:start;vertical-align:-.4em',
  math: 'font-weight:inherit;font-style:inherit',
  rule: 'border-top:.06em solid',
};

const FONTS: Record<string, string> = {
  normal: 'font-weight:normal;font-style:normal',
  bold: 'font-weight:bold',
  italic: 'font-style:italic',
  sans: 'font-family:sans-serif',
  serif: 'font-family:serif',
  // Named twice, or browsers shrink it to their default size for code.
  mono: 'font-family:monospace,monospace',
};

/** The `color` and `font` settings as CSS declarations. */
export function styleOf({ color, font }: ValidSettings): string {
  const declarations = font?.match(/\w+/g)?.map((word) => FONTS[word]) ?? [];
  if (color) declarations.push(`color:${color}`);
  return declarations.join(';');
}

/** A gap's width as a CSS length. */
export const widthOf = (size: number): string => `${(size / 18).toFixed(4)}em`;

const GAP_PROPERTIES: Record<string, string> = {
  space: '--unit-space',
  separator: '--unit-separator-space',
  group: '--unit-group-space',
};

/** Gives a gap its width, or the page's. The plain one comes first, for programs that know no custom properties. */
export function widthBy(property: string, { kind = '', size = 0 }: Styled): string {
  const plain = `${property}:${widthOf(size)}`;
  const custom = GAP_PROPERTIES[kind];
  return custom ? `${plain};${property}:var(${custom},${widthOf(size)})` : plain;
}

export const FIGURE_SPACE = '\u2007';
const PUNCTUATION_SPACE = '\u2008';

/** The space that is about as wide as what a blank stands for. */
export const spaceFor = (shown: string): string => (/[0−]/.test(shown) ? FIGURE_SPACE : PUNCTUATION_SPACE);

/** The classes by which styles find a part, a gap or a stop, in text and in MathML alike. */
export function classesOf({ kind = '', size, stop }: Styled): string {
  if (stop) return `${kind} ${stop}`;
  return size ? `gap ${kind} size${size}` : kind;
}
