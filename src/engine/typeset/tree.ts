import { memoize } from '../support/memoize.js';

export type NodeKind =
  /** A number, or a piece of one: digits, their marks, a typed ½. */
  | 'digits'
  /** A unit's symbol, with its prefix. */
  | 'symbol'
  /** A sign, a comparator, a bracket, or what stands between two numbers or units: − ≤ ( × ± – ⋅ / √. */
  | 'operator'
  /** An operation that has no sign, as in `5 m` and `1 1/2`. Only MathML writes it. */
  | 'implied'
  | 'words'
  // Gaps, named for the custom property that sets their width.
  | 'space'
  | 'separator'
  | 'group'
  | 'gap'
  /** Text with ordinary spaces, where a line may end. */
  | 'break'
  /** Room for `shown`, which stays unseen. */
  | 'blank'
  /** The same, for what would be raised. */
  | 'raised'
  /** Its children, raised or lowered beside the node before. */
  | 'sup'
  | 'sub'
  /** A group with its brackets, all of which a power after it covers. */
  | 'brackets'
  /** A root sign, and what mathematics draws its bar over. */
  | 'root'
  /** Where a table column lines up. */
  | 'stop'
  // A fraction on the line, built like a ½, and its three children.
  | 'vulgar'
  | 'numerator'
  | 'slash'
  | 'denominator'
  // The parts that a page can style.
  | 'number'
  | 'unit'
  | 'result'
  // Two rows, one above the other, with or without a rule.
  | 'fraction'
  | 'limits'
  | 'row'
  /** Text that is copied but not drawn, such as the solidus that a rule stands for. */
  | 'copy';

/** The decimal mark, the ± or the dash, the start of the number after that, the × 10ⁿ, and the unit. */
export type StopName = 'point' | 'joint' | 'start' | 'exponent' | 'unit';

export interface Marks {
  open: string;
  close: string;
}

/** One piece of a typeset quantity. Every output is drawn from these, and decides nothing. */
export interface TypesetNode {
  kind: NodeKind;
  /** Its plain text. Without it, that of its children. */
  text?: string;
  /** What is heard, if not its text. */
  spoken?: string;
  /** What a blank makes room for, or MathML's character for what is implied. */
  shown?: string;
  /** What sets a power or a qualifier off on one line. A power without marks is drawn as its text. */
  marks?: Marks;
  /** A gap's width, in eighteenths of an em. */
  size?: number;
  stop?: StopName;
  children?: TypesetNode[];
}

export const NO_BREAK_SPACE = '\xa0';

export const GAP_SIZES = { normal: 4, small: 3, medium: 4, big: 5, none: 0 };

export const leaf = (kind: NodeKind, text: string, spoken?: string, shown?: string): TypesetNode => ({
  kind,
  text,
  spoken,
  shown,
});

export const unbroken = (text: string): string => text.replace(/ /g, NO_BREAK_SPACE);

export const gap = (kind: NodeKind = 'gap', size = GAP_SIZES.normal, text = NO_BREAK_SPACE): TypesetNode => ({
  kind,
  text,
  // A grouped number is heard as one number.
  spoken: kind === 'group' ? '' : undefined,
  size,
});

export const branch = (kind: NodeKind, children: TypesetNode[], spoken?: string): TypesetNode => ({
  kind,
  spoken,
  children,
});

/** `over` above `under`. `inline` is how `under` follows on one line, with what sets it off: `/(K⋅mol)`. */
export function stack(
  kind: NodeKind,
  over: TypesetNode[],
  under: TypesetNode[],
  inline: TypesetNode[],
): TypesetNode {
  const text = textOf(inline);
  const lower = textOf(under);
  const start = text.lastIndexOf(lower);
  const rows = [
    branch('row', [...over, leaf('copy', text.slice(0, start))]),
    branch('row', [...under, leaf('copy', text.slice(start + lower.length))]),
  ];
  return branch(kind, rows, speechOf([...over, ...inline]));
}

/** `spoken` is what each bracket is heard as, if not as itself. */
export const brackets = (content: TypesetNode[], spoken?: string): TypesetNode =>
  branch('brackets', [leaf('operator', '(', spoken), ...content, leaf('operator', ')', spoken)]);

export const impliedTimes = (): TypesetNode => leaf('implied', '', undefined, '\u2062');

export const impliedPlus = (): TypesetNode => leaf('implied', '', undefined, '\u2064');

const PLAIN_CHARACTERS = '0123456789−+';
const RAISED_CHARACTERS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';

/** Every font has these two. The other raised characters often come from another font, and do not match. */
const IN_EVERY_FONT = ['²', '³'];

const raiseCharacter = (character: string): string =>
  RAISED_CHARACTERS.charAt(PLAIN_CHARACTERS.indexOf(character));

const raisedFormOf = memoize((power): TypesetNode => {
  const shown = power.replace('-', '−');
  const pieces = shown.match(/[\d.,]+|\p{L}+|./gu) ?? [];
  const children = pieces.map((piece) => leaf(/\d/.test(piece) ? 'digits' : 'operator', piece));
  if (!/^[−+]?\d*$/.test(shown)) {
    return { kind: 'sup', text: `^(${shown})`, children, marks: { open: '^(', close: ')' } };
  }
  const text = shown.replace(/./g, raiseCharacter);
  // Without the caret, a raised 3 would turn 10³ into 103 wherever it is no longer raised.
  const marks = { open: /\d/.test(shown) ? '^' : '', close: '' };
  return { kind: 'sup', text, children, marks: IN_EVERY_FONT.includes(text) ? undefined : marks };
});

/** A power such as `2`, `-3` or `1/2`, or a raised sign. */
export const superscript = (power: string, spoken?: string): TypesetNode => ({
  ...raisedFormOf(power),
  spoken,
});

/** A qualifier: the A of dB(A). */
export const subscript = (qualifier: string): TypesetNode => ({
  kind: 'sub',
  text: `(${qualifier})`,
  children: [leaf('symbol', qualifier)],
  marks: { open: '(', close: ')' },
});

/** A subscript that plain text needs no marks for. */
export const loweredSign = (sign: string): TypesetNode => ({
  kind: 'sub',
  text: sign,
  children: [leaf('symbol', sign)],
  marks: { open: '', close: '' },
});

export function textOf(nodes: readonly TypesetNode[]): string {
  let text = '';
  for (const node of nodes) text += node.text ?? textOf(node.children ?? []);
  return text;
}

export function speechOf(nodes: readonly TypesetNode[]): string {
  let speech = '';
  for (const node of nodes) speech += node.spoken ?? node.text ?? speechOf(node.children ?? []);
  return speech;
}
